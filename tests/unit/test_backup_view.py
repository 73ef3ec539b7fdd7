import pytest

from tests.unit.recording import Tab
from ziggu.stored.backup import MAX_BYTES


def importing(tab, content):
    tab.bridge.file = content
    tab.send("backup.import")
    return tab.shown["play"]["imported:class"], tab.shown["play"]["imported:text"]


def test_a_backup_carries_the_last_move_and_the_settings_to_another_browser():
    tab, other = Tab("#puzzle=zigguhooked"), Tab("#puzzle=hanoi")
    tab.bridge.settings["theme"] = "dark"
    tab.move("+1", "+1")
    tab.send("backup.export")
    ((name, kind, text),) = tab.bridge.called("save_file")
    assert (name, kind) == ("ziggu-backup-2027-01-15.json", "application/json")
    style, said = importing(other, text.encode())
    assert style == "quiet"
    assert "1 game" in said
    assert '"theme": "dark"' in other.store["ziggu.settings"]
    assert len(other.bridge.called("read_settings")) == 2
    assert Tab("#", other.store).state == "000002"


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"hello", "not a ziggu backup"), (b"\x80\x81", "not text"), (b" " * 2 * MAX_BYTES, "large")],
    ids=["foreign", "binary", "huge"],
)
def test_a_bad_file_is_explained_and_changes_nothing(content, cause):
    tab = Tab("#state=000")
    tab.move("+1")
    tab.wait()
    before = dict(tab.store)
    style, said = importing(tab, content)
    assert cause in said
    assert (style, tab.store, tab.state) == ("error", before, "001")
