"""How the tests work the page."""

import json

MARKUP = "<img src=x onerror=alert(1)>"


def settled(page):
    """The headline figures of the view in front, once the answer to the last change is in."""
    results = page.locator("main > :not([hidden]) .results[aria-busy=false]")
    results.wait_for(state="attached")
    return [" ".join(text.split()) for text in results.locator(".headline dd").all_inner_texts()]


def press(page, name):
    page.get_by_text(name, exact=True).locator("visible=true").first.click()
    return settled(page)


def visit(page, view):
    page.goto(f"/#view={view}")
    settled(page)
    return page


def choose_file(page, view, name, content):
    content = json.dumps(content) if isinstance(content, dict) else content
    buffer = content.encode() if isinstance(content, str) else content
    page.set_input_files(f"#{view}-file", {"name": name, "mimeType": "application/octet-stream", "buffer": buffer})
    return settled(page)


def column(page, table, heading):
    """The cells under a heading, from the top."""
    found = page.get_by_role("table", name=table)
    place = next(at for at, text in enumerate(found.locator("th").all_inner_texts()) if text.startswith(heading))
    return found.locator(f"tbody td:nth-child({place + 1})").all_inner_texts()


def printed(page):
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    return page.inner_text("body")


def unlabelled(page):
    return page.evaluate(
        """[...document.querySelectorAll("input, select, textarea, button")]
            .filter((each) => each.checkVisibility())
            .filter((each) => !(each.labels.length || each.ariaLabel || (each.type == "button" || each.type == "submit")
                && each.textContent))
            .map((each) => each.outerHTML)"""
    )
