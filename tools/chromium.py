"""Finding Chromium. Run as a program, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
_SHELL = "chromium-headless-shell"
# A name for loopback that is not a secure context, like a computer on a home network.
INSECURE_HOST = "home.test"


def _find(playwright: Playwright) -> str | None:
    if chosen := os.environ.get("ZIGGU_CHROMIUM"):
        return chosen
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, _NAMES)), own if Path(own).exists() else None)


def launch(playwright: Playwright, *flags: str, shell: bool = False) -> Browser:
    """`shell` prefers the headless shell: the same engine, without the cost of a browser's UI."""
    if (path := _find(playwright)) is None:
        raise RuntimeError("Chromium is missing. Run `make test`, or set ZIGGU_CHROMIUM.")
    if shell and not os.environ.get("ZIGGU_CHROMIUM"):
        is_own = path == playwright.chromium.executable_path  # given no path, it takes its shell
        path = None if is_own else shutil.which(_SHELL) or path
    rules = f"MAP {INSECURE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
    return playwright.chromium.launch(
        executable_path=path, args=[f"--host-resolver-rules={rules}", "--no-proxy-server", *flags]
    )


@contextmanager
def launched(*flags: str) -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield launch(playwright, *flags)


def _apt_installs(package: str) -> bool:
    if not Path("/etc/debian_version").exists() or os.geteuid() != 0:
        return False
    apt = f"apt-get update -qq && apt-get install -qq -y --no-install-recommends {package}"
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    return not subprocess.run(apt, shell=True, env=quiet, stdout=subprocess.DEVNULL).returncode


def install() -> None:
    with sync_playwright() as playwright:
        found = _find(playwright)
    # As root on Debian, the package is surer than a download: it brings the libraries too.
    if not found and not _apt_installs("chromium"):
        download = [sys.executable, "-m", "playwright", "install", "chromium"]
        if subprocess.run(download).returncode:
            sys.exit("Install Chromium and put it on PATH, or set ZIGGU_CHROMIUM to its path.")
    if shutil.which("chromium") and not (shutil.which(_SHELL) or os.environ.get("ZIGGU_CHROMIUM")):
        _apt_installs(_SHELL)  # the tests pass without it, more slowly


if __name__ == "__main__":
    install()
