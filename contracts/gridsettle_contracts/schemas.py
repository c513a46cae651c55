"""How the models are described as JSON Schema."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from gridsettle_contracts.values import plain

_DECIMAL_TEXT = {"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


class ContractSchema(GenerateJsonSchema):
    """Its output is valid in draft 7, which AsyncAPI takes, and in draft 2020-12, which OpenAPI takes."""

    def generate_inner(self, schema: Any) -> JsonSchemaValue:
        """Pydantic leaves the bounds of a validated decimal under their Python names, which no validator reads."""
        described = super().generate_inner(schema)
        described.pop("decimal_places", None)
        for name in _BOUNDS.keys() & described.keys():
            bound = described.pop(name)
            if isinstance(bound, int | float):
                described[_BOUNDS[name]] = bound
        return described

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def field_is_required(
        self, field: core_schema.ModelField | core_schema.DataclassField | core_schema.TypedDictField, total: bool
    ) -> bool:
        """What gridsettle sends has every field, but for those that it leaves out while they are unset."""
        if field.get("serialization_exclude_if"):
            return False
        return self.mode == "serialization" or super().field_is_required(field, total)

    def decimal_schema(self, schema: core_schema.DecimalSchema) -> JsonSchemaValue:
        return {"anyOf": [{"type": "number"}, dict(_DECIMAL_TEXT)]}

    def ser_schema(self, schema: Any) -> JsonSchemaValue | None:
        return dict(_DECIMAL_TEXT) if schema.get("function") is plain else super().ser_schema(schema)

    def datetime_schema(self, schema: core_schema.DatetimeSchema) -> JsonSchemaValue:
        """The format `date-time` would demand seconds."""
        pattern = r"^[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?(Z|[+-][0-9]{2}:?[0-9]{2})$"
        return {"type": "string", "pattern": pattern}

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        """A map of months takes no other key, or any object would pass for one."""
        described = super().dict_schema(schema)
        return described | {"additionalProperties": False} if "patternProperties" in described else described

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        """Without `discriminator`, which OpenAPI and AsyncAPI write differently."""
        return {"anyOf": [self.generate_inner(choice) for choice in schema["choices"].values()]}
