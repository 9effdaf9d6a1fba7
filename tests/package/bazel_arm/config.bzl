"""The least that lets Bazel compile with Debian's cross compiler."""

load("@bazel_tools//tools/cpp:cc_toolchain_config_lib.bzl", "tool_path")

def _config(ctx):
    tools = ["ar", "cpp", "gcc", "gcov", "ld", "nm", "objdump", "strip"]
    return cc_common.create_cc_toolchain_config_info(
        ctx = ctx,
        toolchain_identifier = "arm",
        host_system_name = "local",
        target_system_name = "linux",
        target_cpu = "aarch64",
        target_libc = "glibc",
        compiler = "gcc",
        abi_version = "local",
        abi_libc_version = "local",
        cxx_builtin_include_directories = ["/usr"],
        tool_paths = [tool_path(name = tool, path = "/usr/bin/aarch64-linux-gnu-" + tool) for tool in tools],
    )

config = rule(implementation = _config, provides = [CcToolchainConfigInfo])
