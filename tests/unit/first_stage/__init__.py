"""The page before Python, with no browser: static/js/tables under Node, over a Python store."""

import json
import shutil
import subprocess
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from tests.unit.recording import RecordingBridge, Tab
from ziggu.site import tables
from ziggu.site.runtime import write_all
from ziggu.site.scripts import release_script
from ziggu.stored.visit import Address

HERE = Path(__file__).parent
NEED_A_BROWSER = "actions address clocks look midnight notice paint persistence urls views"
IDS = count()


@contextmanager
def running_in(root):
    """Gives a function that takes a command for driver.mjs, and returns its answer."""
    files = tables.files()
    shutil.copytree(HERE.parents[2] / "static/js", root / "js")
    files["js/release.js"] = release_script(tables.index(files) | tables.game_facts())
    files["package.json"] = b'{"type":"module"}'
    files |= {name: (HERE / name).read_bytes() for name in ("page.mjs", "driver.mjs")}
    for name in NEED_A_BROWSER.split():
        files[f"js/page/{name}.js"] = b'export * from "../../page.mjs";'
    write_all(files, root)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(["node", "driver.mjs"], cwd=root, **pipes) as node:

        def ask(command, **job):
            print(json.dumps({"command": command, **job}), file=node.stdin, flush=True)
            return json.loads(node.stdout.readline())

        yield ask


class EarlyTab:
    def __init__(self, node, store, fragment="#", own_key=None, clock=1_800_000_000):
        self._node, self._id, self.store, self.clock = node, next(IDS), store, clock
        self.is_full = False
        self._ask("open", fragment=fragment, ownKey=own_key)

    def _ask(self, command, **job):
        world = {"store": self.store, "clock": self.clock, "isFull": self.is_full}
        reply = self._node(command, id=self._id, **world, **job)
        self.store.clear()
        self.store.update(reply["store"])
        self.shown, self.notice = reply["shown"], reply["notice"]
        self.fragment, self.own_key = reply["fragment"], reply["ownKey"]
        self.revealed, self.is_running = reply["revealed"], reply.get("isRunning", False)
        return reply

    def send(self, action, value=""):
        self._ask("send", action=action, values=[str(value)])

    def move(self, *moves):
        self._ask("send", action="play.key", values=moves)

    def report(self):
        return json.loads(self._ask("attempt")["answer"])

    def edit_address(self, fragment):
        self._ask("send", action="app.address", values=[Address(fragment).text], fragment=fragment)

    @property
    def state(self):
        return self.shown.get("board:data-state")

    @property
    def waits_for(self):
        return [action for action, _ in json.loads(self._ask("look")["early"])["requests"]]

    def with_python(self):
        bridge = RecordingBridge(self.fragment)
        bridge.clock, bridge.first_stage = self.clock, lambda: self._ask("look")["early"]
        bridge.shown["play"] |= self.shown
        return Tab(store=self.store, bridge=bridge)
