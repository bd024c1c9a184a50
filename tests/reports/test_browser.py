"""The reports of this project and of the failing example, in headless Chromium."""

import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

from pycheck.project import open_project

ROOT = Path(__file__).parents[2]
BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
DRIVER = shutil.which("chromedriver")
FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
)
PROJECTS = {"ours": (ROOT, 0), "pitfalls": (ROOT / "examples/pitfalls", 1)}

pytestmark = pytest.mark.browser
in_both_projects = pytest.mark.parametrize("project", PROJECTS)
at_both_widths = pytest.mark.parametrize("width", [1280, 390])


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    for flag in FLAGS:
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as chromium:
        yield chromium


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    @cache
    def write(name):
        project, status = PROJECTS[name]
        folder = tmp_path_factory.mktemp("site")
        command = [sys.executable, "-m", "pycheck", "report", "-o", folder, "--project", project]
        # With no PATH there is no Lean to build with.
        run = subprocess.run(command, env=os.environ | {"PATH": ""}, capture_output=True, text=True)
        assert run.returncode == status, run.stdout + run.stderr
        (folder / "summary.txt").write_text(run.stdout, encoding="utf-8")
        return folder

    return write


@pytest.fixture
def site(sites, project):
    return sites(project)


@pytest.fixture
def project():
    return "ours"


@pytest.fixture
def visit(browser, site):
    """Open the report; afterwards, require a quiet console and no request beyond its files."""

    def open_page(width=1280, scheme="light"):
        metrics = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
        browser.get((site / "index.html").as_uri())
        return lambda selector: browser.find_elements(By.CSS_SELECTOR, selector)

    browser.get("about:blank")
    browser.get_log("performance")
    yield open_page
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    urls = [e["params"]["request"]["url"] for e in events if e["method"].endswith("WillBeSent")]
    assert urls and all(url.startswith((site.as_uri(), "data:")) for url in urls)


def luminance(colour):
    """As WCAG defines it."""
    channels = [float(part) / 255 for part in re.findall(r"[\d.]+", colour)[:3]]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@in_both_projects
def test_every_link_resolves(project, site, broken_links):
    assert not broken_links(site, open_project(PROJECTS[project][0]).settings.links.values())


def ids(elements):
    return [element.get_attribute("id") for element in elements]


def search(find, words):
    """The claims and definitions that it leaves."""
    find("[name=q]")[0].send_keys(Keys.CONTROL, "a", Keys.NULL, words)
    return ids(find("[data-search]:not([hidden])"))


def in_view(browser, element):
    script = "const r = arguments[0].getBoundingClientRect(); return [r.top, innerHeight]"
    top, height = browser.execute_script(script, element)
    return element.is_displayed() and 0 <= top < height


def click(browser, element):
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
    element.click()


@at_both_widths
def test_the_first_screen_has_the_theorems_and_what_is_left_to_trust(visit, width):
    find = visit(width)
    theorem, corollary = (card.text for card in find(".headline"))
    assert theorem.startswith("Theorem 2.1") and corollary.startswith("Corollary 2.2")
    assert [badge.text for badge in find(".headline .badge")] == ["proved", "proved"]
    paper, repository = (link.get_attribute("href") for link in find("#overview a"))
    assert paper.startswith(repository) and paper.endswith(".pdf")
    (trust,) = find("#trust")
    assert trust.rect["y"] + trust.rect["height"] <= 800
    definitions = len(find("#definitions .group:first-of-type .definition"))
    for words in (f"{definitions} definitions", "Lean's standard ones", "recorded build"):
        assert words in trust.text
    assert "Tracy" not in trust.text and "not examined" not in trust.text
    assert "not examined: target Challenge, benchmarks/" in find("#sources .lead")[0].text


def test_the_counts_agree_with_the_terminal_and_with_the_filters(browser, visit, site):
    find = visit()
    printed, summary = (site / "summary.txt").read_text(encoding="utf-8"), find(".summary")[0].text
    total, *kinds = re.findall(r"([\d,]+) (?:exact instances|of (?:theorems|ident|defin))", summary)
    assert f"on {total} instances" in printed
    assert int(total.replace(",", "")) == sum(int(kind.replace(",", "")) for kind in kinds)
    notes = len(find(".notes li"))
    assert f"with {notes} notes" in printed and f"{notes} notes in all" in summary
    assert f"{len(find('.claim'))} claims proved" in summary

    link = find(".summary a[href*=not-run]")[0]
    promised = link.text
    click(browser, link)
    shown = find(".claim:not([hidden])")
    idle = [dd for dd in find(".claim:not([hidden]) .theorem dd") if "no example" in dd.text]
    assert promised == f"{len(idle)} theorems, in {len(shown)} claims"
    assert Select(find("[name=show]")[0]).first_selected_option.text == f"not run ({len(shown)})"
    assert "claim-cor:tw" in ids(shown) and "claim-thm:main" not in ids(shown)


@in_both_projects
def test_nothing_is_wider_than_a_phone(browser, visit):
    find = visit(width=375)
    browser.execute_script("document.querySelectorAll('details').forEach(d => d.open = true)")
    assert browser.execute_script("return document.documentElement.scrollWidth") <= 375
    find(".files a")[0].click()
    assert find(".line")
    assert browser.execute_script("return document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("scheme", ["light", "dark"])
@in_both_projects
def test_text_has_enough_contrast(visit, scheme):
    find = visit(scheme=scheme)
    background = luminance(find("pre")[0].value_of_css_property("background-color"))
    assert (background < 0.5) == (scheme == "dark")
    for element in [find(s)[0] for s in ("pre", "pre .k", "pre a", "dt")] + find(".tally b"):
        darker, lighter = sorted([background, luminance(element.value_of_css_property("color"))])
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("Eq. (5.12)", ["claim-eq:pair-cancel"]),
        ("5.1", ["claim-eq:true-integral", "claim-lem:ker1"]),
        ("equation 5.1", ["claim-eq:true-integral"]),
        ("Cor. 2.2", ["claim-cor:tw"]),
        ("thm 7.2", ["claim-thm:inverse"]),
        ("§4.3", ["claim-sec:forbidden", "claim-sec:rank"]),
        ("Section 6", ["claim-eq:odd-fold", "claim-thm:true"]),
        ("cp.COLOMO_pronko", ["claim-thm:main"]),
        ("(2.5)", ["definition-CP.E", "definition-CP.K"]),
        ("def. 2.5", ["definition-CP.E", "definition-CP.K"]),
        ("Thm 2.1(a)", ["claim-thm:main"]),
        ("CP.κ", ["definition-CP.~3ba~"]),
        ("“Theorem 2.1.”", ["claim-thm:main"]),
    ],
)
def test_a_search_finds_just_what_is_so_called(visit, words, found):
    assert sorted(search(visit(), words)) == found


@at_both_widths
def test_a_search_finds_dashes_and_definitions_or_says_that_it_found_nothing(browser, visit, width):
    find = visit(width)
    assert "claim-cor:tw" in search(find, "Tracy-Widom")
    for number, name in [("(5.10)", "kernelC"), ("(6.2)", "D"), ("(7.10)", "kernelP")]:
        assert f"definition-CP.{name}" in search(find, number)
        assert in_view(browser, find(".definition:not([hidden])")[0])
    assert not find("#nothing")[0].is_displayed()
    assert search(find, "Lemma 99.9 <b>(") == []
    assert in_view(browser, find("#nothing")[0]) and find("output")[0].text == "Nothing found"


@at_both_widths
def test_back_and_reload_keep_the_search_and_the_place(browser, visit, width):
    find = visit(width)
    found = search(find, "pfaffian")
    assert "?q=pfaffian" in browser.current_url
    (card,) = find("[id='claim-eq:odd-pf']")
    if width == 390:
        click(browser, card.find_element(By.TAG_NAME, "h4"))
    source = card.find_element(By.CSS_SELECTOR, "a[href^=source]")
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", source)
    place = browser.execute_script("return scrollY")

    def is_as_it_was(_):
        here = browser.execute_script("return scrollY")
        return abs(here - place) < 5 and ids(find("[data-search]:not([hidden])")) == found

    browser.refresh()
    WebDriverWait(browser, 10).until(is_as_it_was)
    find("[id='claim-eq:odd-pf'] a[href^=source]")[0].click()
    assert find(".line:target")
    browser.back()
    WebDriverWait(browser, 10).until(is_as_it_was)
    assert find("[name=q]")[0].get_attribute("value") == "pfaffian"

    # A link to a claim that the search hides lifts the search, for one step of the history.
    link = find("[id='claim-eq:odd-pf'] a[href='#claim-eq:h']")[0]
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", link)
    place = browser.execute_script("return scrollY")
    link.click()
    assert in_view(browser, find("[id='claim-eq:h']:target .statement")[0])
    browser.back()
    WebDriverWait(browser, 10).until(is_as_it_was)


def test_on_a_phone_an_entry_is_its_heading_until_it_is_wanted(browser, visit):
    find = visit(390)

    def opened():
        return ids(find(":has(> .fold[open]):not([hidden])"))

    assert opened() == []
    assert browser.execute_script("return document.documentElement.scrollHeight") < 30_000
    find(".headline h2 a")[1].click()
    assert opened() == ["claim-cor:tw"]
    assert in_view(browser, find("[id='claim-cor:tw'] .statement")[0])
    click(browser, find("[id='claim-eq:h'] h4")[0])
    browser.refresh()
    assert opened() == ["claim-eq:h", "claim-cor:tw"]
    assert search(find, "Eq. (5.12)") == opened() == ["claim-eq:pair-cancel"]
    browser.get("about:blank")
    assert len(visit()(".fold[open]")) == len(find(".fold")) > len(find(".claim"))


@pytest.mark.parametrize("project", ["pitfalls"])
def test_on_a_phone_what_failed_is_open(visit):
    assert ids(visit(390)(":has(> .fold[open])")) == ["claim-thm:euler", "definition-Prism.euler"]


@at_both_widths
def test_the_search_stays_in_reach(browser, visit, width):
    find = visit(width)
    for part in ("#graph", "#claim-eq\\:S0", "#sources"):
        browser.execute_script("arguments[0].scrollIntoView()", find(part)[0])
        assert in_view(browser, find("[name=q]")[0])


@in_both_projects
def test_a_source_page_leads_back_to_its_claim(browser, visit):
    find = visit()
    card = find(".claim")[-1]
    name = card.get_attribute("id")
    click(browser, card.find_element(By.CSS_SELECTOR, ".theorem a[href^=source]"))
    find(".line:target .back")[0].click()
    assert ids(find(".claim:target")) == [name]


def test_the_graph_fits_the_page_shows_numbers_and_has_no_circle(browser, visit):
    find = visit()
    assert (
        browser.execute_script(
            "g = arguments[0]; return g.scrollWidth - g.clientWidth", *find(".graph")
        )
        == 0
    )
    texts = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
    names = browser.execute_script(texts, ".node text, .reference")
    assert len(names) > len(find(".claim"))
    assert [name for name in names if not re.match(r"\(\d|§\d|[A-Z][a-z]+ [\dA]", name)] == []
    arrows = "return [...document.querySelectorAll('.edge')].map((e) => ({...e.dataset}))"
    order = TopologicalSorter()
    for arrow in browser.execute_script(arrows):
        order.add(arrow["user"], arrow["used"])
    assert "claim-thm:main" in order.static_order()
    assert "circle" not in find("#graph")[0].text


@at_both_widths
def test_a_click_holds_a_trace_that_tells_its_two_directions_apart(browser, visit, width):
    find = visit(width)
    (node,) = find(".node[data-claim='claim-thm:true']")
    browser.execute_script("arguments[0].scrollIntoView({block: 'center', inline: 'center'})", node)
    ActionChains(browser).move_to_element(node).perform()
    assert find(".tracing .node.rests-on") and not find("#trace")[0].is_displayed()
    node.click()
    ActionChains(browser).move_to_element(find("#trace b")[0]).perform()
    above, below = find(".tracing .node.rests-on"), find(".tracing .node.used-by")
    assert max(n.rect["y"] for n in above) < node.rect["y"] < min(n.rect["y"] for n in below)
    colours = {
        find(f".node.{r} rect")[0].value_of_css_property("fill") for r in ("rests-on", "used-by")
    }
    assert len(colours) == 2
    (panel,) = find("#trace")
    assert in_view(browser, panel)
    assert f"rests on {len(above)}" in panel.text and f"used by {len(below)}" in panel.text
    find("#trace a")[0].click()
    assert ids(find(".claim:target")) == ["claim-thm:true"]
    ActionChains(browser).send_keys(Keys.ESCAPE).perform()
    assert not find(".tracing")


def test_the_remark_on_section_5_names_what_the_main_theorem_rests_on(browser, visit):
    find = visit()
    click(browser, find(".node[data-claim='claim-thm:main']")[0])
    used = [n.text for n in find(".node.rests-on text") if re.search(r"\b5\.\d", n.text)]
    remark = find("#graph .remark")[0].text.partition("needs only")[2]
    assert used and sorted(used) == sorted(re.findall(r"\(5\.\d+\)|Lemma 5\.\d+", remark))
