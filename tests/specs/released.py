"""Checks that a spec still serves the callers of its release, which is kept in released/."""
import re
import subprocess

from scanners import HERE, SPECS, difference, run_silently

# The flags under which each released spec gives a scanner that compiles.
FLAGS = {"c11": ["--reentrant", "--parallel", "--c++"], "sql": ["--span", "--c++"], "python": [],
         "csv": ["--reentrant", "--parallel", "--c++"], "json": ["--reentrant", "--parallel"]}


def interface(generator, spec, folder, names):
    """The values of the constants, and all that the object exports and the header declares."""
    folder.mkdir()
    run_silently([*generator, "--engine=table", "--prefix=my", f"--header-file={folder}/my.h",
                  "-o", folder / "my.c", spec])
    calls = "".join(f'printf("{name} %d\\n", {name});\n' for name in names)
    (folder / "main.c").write_text(f'#include "my.h"\nint main(void) {{\n{calls}}}\n')
    run_silently(["cc", "-c", "-o", folder / "my.o", folder / "my.c"])
    run_silently(["cc", "-o", folder / "main", folder / "main.c"])
    exported = run_silently(["nm", "-g", "--defined-only", "-j", folder / "my.o"]).splitlines()
    declared = re.findall(rb"(?m)^(?:enum \w+|.*\bmy\w+.*;)", (folder / "my.h").read_bytes())
    return {*run_silently([folder / "main"]).splitlines(), *exported, *declared}


def fault_under(generator, spec, flag):
    source = run_silently([*generator, "--engine=table", flag, "-t", spec])
    language = "c++" if flag == "--c++" else "c"
    done = subprocess.run(["cc", "-fsyntax-only", f"-I{HERE}/../../runtime/include", "-x", language,
                           "-"], input=source, capture_output=True, check=False)
    return done.stderr.decode()[:500]


def engines(generator, spec):
    done = subprocess.run([*generator, "-v", "-t", spec], capture_output=True, check=True)
    return re.search(rb"(?m)^engines: .*", done.stderr)[0].split()


def compare(generator, name, scratch):
    """Yields a label, and a fault or None, for each promise."""
    if name not in FLAGS:
        return
    old, new = HERE / f"released/{name}.l", SPECS / f"{name}.l"
    enum = re.search(r"enum \w+_token \{(.*?)\};", old.read_text(), re.S)[1]
    names = re.findall(r"\b[A-Z]+_\w+", re.sub(r"/\*.*?\*/", "", enum))
    lost = (interface(generator, old, scratch / f"old-{name}", names) -
            interface(generator, new, scratch / f"new-{name}", names))
    yield f"the interface of {name}.l", lost and f"it has lost {sorted(lost)}"
    yield f"the engines of {name}.l", difference(engines(generator, old), engines(generator, new))
    for flag in FLAGS[name]:
        yield f"{name}.l under {flag}", fault_under(generator, new, flag)
