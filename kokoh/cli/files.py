"""This module carries out `kokoh init` and `kokoh convert`."""

from argparse import Namespace

from kokoh.cli.output import complain, require_writable, save
from kokoh.intake.reading import converted_inputs, read_document
from kokoh.intake.source import Source
from kokoh.intake.template import template
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import SUFFIXES, as_typed, written
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text


def init(arguments: Namespace) -> int:
    """Write a filled-in submission to start from."""
    target = arguments.file
    language = arguments.lang
    suffixes = [".xlsx"] if arguments.one_sheet else SUFFIXES
    require_writable([target], suffixes, replace=arguments.force)
    save(target, template(target.suffix.lower(), language, arguments.treatments, arguments.one_sheet), language)
    return 0


def convert(arguments: Namespace) -> int:
    """Write a submission in another format, with its numbers as they were typed."""
    target = arguments.target or arguments.output
    if not target:
        raise InputError.of(Text("Name the file to write.", "Sebutkan nama berkas yang akan ditulis."))
    require_writable([target], SUFFIXES, inputs=[arguments.file], replace=arguments.force)
    document = read_document(Source.at(arguments.file))
    submission = valid_submission(document)
    for warning in document.warnings:
        complain(warning, arguments.lang)
    data = as_typed(submission, converted_inputs(submission, document))
    save(target, written(data, target.suffix.lower(), arguments.lang), arguments.lang)
    return 0
