import re

from playwright.sync_api import expect

from tests.e2e.hosts import host_of, next_release, release_of, until

IPAD = """
  Object.defineProperty(navigator, "platform", { value: "MacIntel" });
  Object.defineProperty(navigator, "maxTouchPoints", { value: 5 });
"""
# Whatever Pyodide instantiates on the page. Only its helpers that need WebAssembly GC have neither
# Python's own exports nor a lone "f".
WATCH_HELPERS = """
  window.helpers = [];
  const note = ({ exports }) => {
    if (!exports.Py_Version && !exports.f) helpers.push(Object.keys(exports));
  };
  const { instantiate, Instance } = WebAssembly;
  WebAssembly.instantiate = (...given) => instantiate(...given).then((it) => (note(it), it));
  WebAssembly.Instance = function (...given) {
    const instance = new Instance(...given);
    return note(instance), instance;
  };
"""
COUNT_MESSAGES = """if (location.protocol !== "about:") {
  window.messages = 0;
  const { postMessage } = ServiceWorker.prototype;
  ServiceWorker.prototype.postMessage = function (message) {
    messages++;
    postMessage.call(this, message);
  };
}"""
SNAPSHOT = """async () => {
  const name = (await caches.keys()).find((name) => name.startsWith("ziggu-snapshot"));
  const cache = name && (await caches.open(name));
  const [key] = cache ? await cache.keys() : [];
  return key && [cache, key];
}"""
IS_IN_CHARGE = """async (release) => {
  const cacheName = (await caches.keys()).find((name) => name.endsWith(release));
  const { active, installing, waiting, scope } = await navigator.serviceWorker.ready;
  const page = cacheName && (await caches.match(scope, { cacheName }));
  return Boolean(page && active.state === "activated" && !installing && !waiting);
}"""


def has_snapshot(visitor):
    until(visitor, lambda: visitor.page.evaluate(SNAPSHOT))


def test_a_snapshot_is_used_and_a_damaged_one_is_not(newcomer):
    visitor = newcomer(next_visit=True).arrive("#state=" + "0" * 20)
    expect(visitor("html")).to_have_attribute("data-started", "afresh")
    has_snapshot(visitor)
    shuffles = set()
    for _ in range(2):
        expect(visitor.reload()("html")).to_have_attribute("data-started", "snapshot")
        visitor("#open-options").tap()
        visitor.button("Random").tap()
        shuffles.add(visitor.state)
    assert len(shuffles) == 2
    visitor.page.evaluate(f"""async () => {{
      const [cache, key] = await ({SNAPSHOT})();
      const stored = await cache.match(key);
      const bytes = new Uint8Array(await stored.arrayBuffer());
      bytes[5e6] ^= 1;
      await cache.put(key, new Response(bytes, {{ headers: stored.headers }}));
    }}""")
    expect(visitor.reload()("html")).to_have_attribute("data-started", "afresh")


def test_an_ipad_keeps_off_wasm_gc_and_so_does_its_snapshot(newcomer):
    visitor = newcomer(next_visit=True)
    visitor.page.add_init_script(WATCH_HELPERS)
    assert len(visitor.arrive().page.evaluate("helpers")) == 2
    has_snapshot(visitor)
    visitor.page.add_init_script(IPAD)
    expect(visitor.reload()("html")).to_have_attribute("data-started", "afresh")
    assert visitor.page.evaluate("helpers") == []
    kind = f"async () => (await ({SNAPSHOT})())?.[1].url.endsWith('without-gc')"
    until(visitor, lambda: visitor.page.evaluate(kind))
    # A snapshot made with the helpers would call them, and fail.
    expect(visitor.reload()("html")).to_have_attribute("data-started", "snapshot")
    assert visitor.page.evaluate("helpers") == []
    visitor.button("Calculate").tap()
    expect(visitor("#rank-answer figure")).to_be_visible()


def test_an_iphone_keeps_off_wasm_gc(newcomer):
    visitor = newcomer(user_agent="Mozilla/5.0 (iPhone; CPU iPhone OS 18_3 like Mac OS X)")
    visitor.page.add_init_script(WATCH_HELPERS)
    assert visitor.arrive().page.evaluate("helpers") == []


def test_offline_a_lost_cache_and_the_upgrade_to_a_new_release(full_browser, newcomer, site_files):
    with host_of(site_files) as host:
        visitor = newcomer(next_visit=True, at=host.url, browser=full_browser)
        visitor.still().arrive("#puzzle=hanoi")
        device = visitor.context.new_cdp_session(visitor.page)
        errors = device.send("Page.getAppManifest")["errors"]
        unmet = device.send("Page.getInstallabilityErrors")["installabilityErrors"]
        assert errors + [each for each in unmet if each["errorId"] != "in-incognito"] == []
        until(visitor, lambda: any("/tables/" in name for name in host.stored(visitor)))
        has_snapshot(visitor)

        whole = host.stored(visitor)
        visitor.page.evaluate(
            "async () => { for (const k of await caches.keys()) caches.delete(k) }"
        )
        assert host.stored(visitor) == set()
        until(visitor.reload(), lambda: host.stored(visitor) == whole)
        has_snapshot(visitor)

        def goes_offline_with(release):
            host.is_unreachable(visitor)
            visitor.requests.clear()
            visitor.arrive("brain/").shows("00000000", "brain")  # neither it nor its table was seen
            visitor("#open-share").tap()
            expect(visitor("#snippet")).to_be_visible()
            visitor.page.keyboard.press("Escape")
            for view, part in (
                ("Learn", "#learn .scene"),
                ("Where am I?", "#guide .scene"),
                ("Calculate", "#rank-answer figure"),
                ("Explore", "#graph-frame svg"),
            ):
                visitor.button(view).tap()
                expect(visitor(part)).to_be_visible()
            assert set(re.findall(r"app-\w+", " ".join(visitor.requests))) == {release}
            assert all("net::ERR_FAILED" in error for error in visitor.complaints())  # the table
            host.behaves(lambda _: None)

        # A release that arrives incomplete replaces nothing.
        broken = next_release(site_files, "app-broken")
        del broken["app-broken/explore.zip"]
        host.serves(broken)
        assert not host.installs(visitor)
        goes_offline_with(release_of(site_files))

        host.serves(next_release(site_files, "app-second"))
        visitor.arrive("#puzzle=hanoi")
        expect(visitor("html")).to_have_attribute("data-started", "afresh")  # the snapshot is stale
        until(visitor, lambda: visitor.page.evaluate(IS_IN_CHARGE, "app-second"))
        until(visitor, lambda: any("app-second/tables/" in name for name in host.stored(visitor)))
        goes_offline_with("app-second")


def test_a_release_that_the_browser_finds_late_stores_the_table_in_use(newcomer, site_files):
    with host_of(site_files) as host:
        visitor = newcomer(next_visit=True, at=host.url)
        assert host.installs(visitor.arrive(wait=False))
        visitor.page.add_init_script(COUNT_MESSAGES)
        second = next_release(site_files, "app-second")
        host.serves(second | {"sw.js": site_files["sw.js"]})
        until(visitor.arrive("#puzzle=hanoi"), lambda: visitor.page.evaluate("messages"))
        host.serves(second)
        assert host.installs(visitor)
        until(visitor, lambda: any("app-second/tables/" in name for name in host.stored(visitor)))
