"""The site on hosts with habits of their own, and what its visitors have stored."""

import re
from contextlib import contextmanager

from tests.e2e.visitor import SUB_PATH
from tools.hosting import address, hosted
from ziggu.site.offline import service_worker
from ziggu.site.serve import Handler

HTML = {"Content-Type": "text/html"}
WITHOUT_PYTHON = "delete WebAssembly.Tag"
STORED = """async () => {
  const names = (await caches.keys()).filter((name) => name.startsWith("ziggu-release"));
  const keys = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
  return keys.flat().map(({ url }) => url);
}"""
INSTALL = """async (url) => {
  const registration = await navigator.serviceWorker.register(`${url}sw.js`);
  if (!registration.installing) await registration.update();
  const worker = registration.installing;
  while (!["activated", "redundant"].includes(worker.state)) {
    await new Promise((changed) => { worker.onstatechange = changed });
  }
  return worker.state === "activated";
}"""


def release_of(files):
    return re.search(r"app-\w+", files["index.html"].decode())[0]


def next_release(files, name):
    old = release_of(files)
    new = {k.replace(old, name): v.replace(old.encode(), name.encode()) for k, v in files.items()}
    return new | {"sw.js": service_worker(files["sw.js"].partition(b"\n")[2], new, name)}


class Habits(Handler):
    def do_GET(self):  # noqa: N802
        name = self.path.partition("?")[0].removeprefix(f"/{SUB_PATH}")
        if (answer := self.server.habit(name)) == "hang up":
            self.close_connection = True
        elif answer:
            self.answer(*answer)
        else:
            super().do_GET()


class Host:
    def __init__(self, server, path):
        self.server, self.path, self.url = server, path, address(server) + path
        server.RequestHandlerClass = Habits
        self.behaves(lambda _: None)

    def serves(self, files):
        self.server.files = {self.path + name: content for name, content in files.items()}

    def behaves(self, habit):
        """`habit` takes a path, and gives (status, body, headers), "hang up" or nothing."""
        self.server.habit = habit

    def drops_last_slashes(self):
        """Redirects /brain/ and /brain/index.html to /brain, and serves the page there."""

        def habit(name):
            path = name if name.startswith("/") else f"/{self.path}{name}"
            short = path.removesuffix("index.html").rstrip("/") or "/"
            if short != path:
                return 301, b"", {"Location": short}
            page = self.server.files.get(f"{path}/index.html"[1:])
            return page and (200, page, HTML | {"Cache-Control": "no-cache"})

        self.behaves(habit)

    def is_unreachable(self, visitor):
        self.behaves(lambda _: "hang up")
        visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")

    def installs(self, visitor):
        return visitor.page.evaluate(INSTALL, self.url)

    def stored(self, visitor):
        return {url.removeprefix(self.url) for url in visitor.page.evaluate(STORED)}


@contextmanager
def host_of(files, path=SUB_PATH):
    with hosted({}) as server:
        host = Host(server, path)
        host.serves(files)
        yield host


def until(visitor, holds):
    for _ in range(1200):
        if holds():
            return
        visitor.page.wait_for_timeout(50)
    raise TimeoutError
