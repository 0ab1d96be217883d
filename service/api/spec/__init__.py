"""The OpenAPI document, generated from the schemas and the declarations."""

from functools import cache
from typing import Any

import orjson
import yaml

from service.api.spec.components import settle_nulls
from service.api.spec.operations import YAML, build

__all__ = ["YAML", "spec_document", "spec_yaml"]


@cache
def spec_document() -> dict[str, Any]:
    # Through JSON, so that no two parts are one object, which YAML would write as an anchor.
    document: dict[str, Any] = orjson.loads(orjson.dumps(build().to_dict()))
    settle_nulls(document)
    return {"openapi": document["openapi"]} | document


@cache
def spec_yaml() -> bytes:
    # libyaml writes the same text, and takes a second off each start.
    dumper = yaml.CSafeDumper if yaml.__with_libyaml__ else yaml.SafeDumper
    return yaml.dump(spec_document(), Dumper=dumper, sort_keys=False, allow_unicode=True, width=120).encode()
