"""Compiling the package and a cut standard library with Pyodide's own Python, under Node."""

import json
from pathlib import Path

from . import bundles
from .cache import made_by_node
from .runtime import Files

_UNUSED_PYSCRIPT = ("fs", "media", "web")
_DRIVER = """
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";
const pyodide = await loadPyodide({
  // Otherwise it reads its folder from a stack trace, which brackets in the path spoil.
  indexURL: process.cwd(),
  // Tracebacks keep their line numbers but not their columns, which are heavy.
  env: { PYTHONNODEBUGRANGES: "1" },
});
pyodide.FS.writeFile("job.json", readFileSync("job.json"));
pyodide.runPython(readFileSync("in_pyodide.py", "utf8"));
for (const name of pyodide.FS.readdir(".").filter((name) => name.endsWith(".zip"))) {
  writeFileSync(`out/${name}`, pyodide.FS.readFile(name));
}
"""


def archives(pyodide: Files, pyscript: Files) -> Files:
    """The standard library, and one archive for each bundle, by file name."""
    plan = {
        name: {path: bundles.source(path) for path in paths}
        for name, paths in bundles.plan().items()
    }
    # PyScript would otherwise compile its own modules on every visit.
    plan["core"] |= {
        name.removeprefix("src/stdlib/"): text.decode()
        for name, text in sorted(pyscript.items())
        if name.endswith(".py") and Path(name).stem not in _UNUSED_PYSCRIPT
    }
    sources = [text for bundle in plan.values() for text in bundle.values()]
    plan["core"][bundles.LEVELS] = bundles.source(bundles.LEVELS)
    return compiled(pyodide, plan, bundles.standard_modules(sources))


def compiled(pyodide: Files, plan: dict[str, dict[str, str]], imports: list[str]) -> Files:
    """`plan` has each bundle's sources by path, and `imports` the standard modules to keep."""
    job = {"bundles": plan, "imports": imports}
    inputs = pyodide | {
        "job.json": json.dumps(job).encode(),
        "in_pyodide.py": Path(__file__).with_name("in_pyodide.py").read_bytes(),
        "driver.mjs": _DRIVER.encode(),
    }
    return made_by_node("bytecode", inputs, "driver.mjs")
