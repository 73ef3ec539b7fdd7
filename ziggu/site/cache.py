"""The results of slow build steps, kept between builds."""

import contextlib
import zipfile
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from .runtime import Files, Package, cache_directory, fingerprint, run_node, unpacked, write_all

_KEPT_PER_STEP = 4


def cached(step: str, inputs: Files, run: Callable[[Path], None]) -> Files:
    """What `run` writes under "out" in the directory that it is given, for these `inputs`."""
    kept = cache_directory() / f"{step}-{fingerprint(inputs)}.zip"
    with contextlib.suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(kept) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
    with TemporaryDirectory(dir=kept.parent) as scratch:
        (out := Path(scratch, "out")).mkdir()
        run(Path(scratch))
        paths = sorted(path for path in out.rglob("*") if path.is_file())
        files = {path.relative_to(out).as_posix(): path.read_bytes() for path in paths}
        with zipfile.ZipFile(whole := Path(scratch, "whole.zip"), "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        whole.replace(kept)
    with contextlib.suppress(OSError):  # another build may be tidying too
        builds = kept.parent.glob(f"{step}-{'[0-9a-f]' * 12}.zip")
        for old in sorted(builds, key=lambda path: path.stat().st_mtime)[:-_KEPT_PER_STEP]:
            old.unlink()
    return files


def made_by_node(step: str, inputs: Files, script: str, **packages: Package) -> Files:
    """`cached`, for a script among the `inputs`. Each package is in the folder of its keyword."""

    def run(scratch: Path) -> None:
        write_all(inputs, scratch)
        for folder, package in packages.items():
            write_all(unpacked(package), scratch / folder)
        run_node(script, scratch)

    return cached(step, inputs | {"packages": repr(packages).encode()}, run)
