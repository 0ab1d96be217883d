"""Random bodies mostly end in 422, which says nothing about the shape of an answer. These are computed."""

from hypothesis import given, settings

from tests.contract.test_schemathesis import schema
from tests.network.random_networks import Town
from tests.network.strategies import networks
from tests.support.api import THOROUGH


def status_of(body, media_type):
    return schema["/network"]["POST"].Case(body=body, media_type=media_type).call_and_validate().status_code


@given(networks)
@settings(max_examples=200 if THOROUGH else 30)
def test_coherent_requests_are_computed(body):
    assert status_of(body, "application/json") == 200


def test_a_file_is_computed():
    assert status_of(Town(1).file, "text/plain") == 200
