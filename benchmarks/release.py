"""The site of an earlier release, to measure today's beside."""

import subprocess
import sys
import zipfile
from functools import cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from ziggu.site.runtime import Files

RELEASE = "3835cd5"


@cache
def released_site() -> Files:
    """Built by that release's own code, which comes from the repository's history."""
    command = ["git", "archive", "--format=zip", RELEASE]
    archive = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True)
    if archive.returncode:
        sys.exit(f"Release {RELEASE} is not in this checkout's history. Use a full clone.")
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(BytesIO(archive.stdout)).extractall(folder)
        built = Path(folder, "_site")
        command = [sys.executable, "-m", "ziggu", "build", str(built)]
        subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
        paths = (path for path in built.rglob("*") if path.is_file())
        return {path.relative_to(built).as_posix(): path.read_bytes() for path in paths}
