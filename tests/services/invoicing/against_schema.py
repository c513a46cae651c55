"""Checks an ISDOC of each kind against the official schema, which is not part of the project.

python -m tests.services.invoicing.against_schema isdoc-invoice-6.0.2.xsd [FILE...]
"""

import sys
from pathlib import Path

from lxml import etree

from gridsettle.invoicing.isdoc import isdoc
from tests.services.invoicing.kit import specimens


def main(schema_file, *files):
    schema = etree.XMLSchema(etree.parse(schema_file))
    documents = [(f"{each.type} {each.number}", isdoc(each)) for each in specimens()]
    documents += [(file, Path(file).read_bytes()) for file in files]
    invalid = 0
    for name, content in documents:
        if not schema.validate(etree.fromstring(content)):
            invalid += 1
            print(f"{name}: {schema.error_log}")
    print(f"{len(documents) - invalid} of {len(documents)} documents are valid ISDOC.")
    return bool(invalid)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
