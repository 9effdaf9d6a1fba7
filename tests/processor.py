"""What this machine's processor can run."""
import platform
from pathlib import Path


def native_vector_paths() -> tuple[int, ...]:
    """The values of YY_SIMD, with the one that a scanner would choose last."""
    description = Path("/proc/cpuinfo")
    is_known = platform.machine() == "x86_64" and description.exists()
    flags = description.read_text().split() if is_known else []
    return (0, 1, *(path for path, flag in ((2, "avx2"), (3, "avx512_vbmi2")) if flag in flags))
