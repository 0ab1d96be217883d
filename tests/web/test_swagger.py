import pytest

from service.api.spec import spec_document
from tests.support.api import THOROUGH

pytestmark = pytest.mark.xdist_group("browser")
# Swagger UI takes seconds for each operation, so `make test` tries two and `make contract` all.
OPERATIONS = [
    (path, operation)
    for path, item in spec_document()["paths"].items()
    for operation in item.values()
    # Those two have no example, and Swagger UI would highlight the whole spec as their answer.
    if not path.startswith("/openapi") and (THOROUGH or path == "/headloss")
]


@pytest.mark.long
def test_try_it_out_works_on_every_example(page):
    page.set_default_timeout(120_000)
    page.goto("/docs")
    for path, operation in OPERATIONS:
        block = page.locator(f"#operations-{operation['tags'][0]}-{operation['operationId']}")
        block.locator(".opblock-summary-control").click()
        block.locator(".try-out__btn").click()

        def execute(block=block, path=path):
            with page.expect_response(lambda response: path.partition("{")[0] in response.url) as waiting:
                block.locator(".execute").click()
            assert waiting.value.status == 200, (path, waiting.value.text())
            assert '"error"' not in waiting.value.text() or path == "/metrics"
            assert "units." not in waiting.value.url, "Swagger UI filled in a unit that nobody asked for"
            return waiting.value.request.post_data

        content = operation.get("requestBody", {}).get("content", {})
        names = list(content.get("application/json", {}).get("examples", ()))
        sent = {execute()}
        for name in names[1:]:
            block.locator(".opblock-section-request-body .examples-select-element").select_option(name)
            sent.add(execute())
        if "text/csv" in content:
            block.locator(".body-param-content-type select").select_option("text/csv")
            sent.add(execute())
        assert len(sent) == max(len(names) + ("text/csv" in content), 1)
        block.locator(".opblock-summary-control").click()
