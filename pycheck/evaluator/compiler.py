"""Turn terms into Python closures. A closure takes the values of the bound variables."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from operator import itemgetter

from pycheck.evaluator import quantifiers
from pycheck.evaluator.code import Code, Scope, apply, call, closed, curry, remembering
from pycheck.evaluator.limits import NotEvaluable
from pycheck.evaluator.primitives import PRIMITIVES, Primitive
from pycheck.evaluator.types.base import PROP, TYPE, Value
from pycheck.evaluator.types.containers import function
from pycheck.lean.record import Declaration, definitions_reached
from pycheck.lean.terms import Term, free_variables


class Evaluator:
    """Evaluates terms over one set of declarations, and remembers what their definitions give.

    A term is compiled whole before it runs, so an unknown constant is refused even in a branch
    that no instance takes.
    """

    def __init__(
        self, declarations: Mapping[str, Declaration], unchanged: "Evaluator | None" = None
    ) -> None:
        """`unchanged` lends its results for the definitions that both read in the same way."""
        self.declarations = declarations
        self._lender = unchanged
        self._compiled: dict[Term, Code] = {}
        self._definitions: dict[str, Primitive] = {}

    def evaluate(self, term: Term, scope: Scope = ()) -> Value:
        with refusing():
            return self.compile(term)(scope)

    def compile(self, term: Term) -> Code:
        code = self._compiled.get(term)
        if code is None:
            code = self._translate(term)
            if term.kind in ("const", "app", "forall", "let") and not free_variables(term):
                code = closed(code)
            self._compiled[term] = code
        return code

    def _translate(self, term: Term) -> Code:
        match term.kind:
            case "var":
                return itemgetter(int(term.data))
            case "nat" | "str":
                return lambda _: term.data
            case "sort":
                sort = PROP if term.data == "Prop" else TYPE
                return lambda _: sort
            case "const":
                return self._constant(str(term.data), ())
            case "app" if term.head is not None:
                return self._constant(term.head, term.arguments)
            case "app":
                return apply(self.compile(term.parts[0]), list(map(self.compile, term.arguments)))
            case "fun":
                body = self.compile(term.parts[1])
                return lambda scope: lambda x: body((x, *scope))
            case "let":
                value, body = map(self.compile, term.parts)
                return lambda scope: body((value(scope), *scope))
            case "arrow":
                if 0 in free_variables(term.parts[1]):
                    raise NotEvaluable(f"a function type depends on its argument `{term.data}`")
                domain, codomain = map(self.compile, term.parts)
                return lambda scope: function(domain(scope), codomain((None, *scope)))
            case "implies":
                hypothesis, conclusion = map(self.compile, term.parts)
                return lambda scope: not hypothesis(scope) or conclusion(scope)
            case "forall":
                return quantifiers.for_all(self.compile, term)
        raise _foreign(term)

    def _constant(self, name: str, arguments: Sequence[Term]) -> Code:
        for argument in arguments:
            if argument.kind == "foreign":
                raise _foreign(argument)
        # A project's own declaration wins, so that one named like a primitive means itself.
        if name in self.declarations:
            return self._call(self._definition(name), arguments)
        if name in quantifiers.FORMS and len(arguments) == 2:
            return quantifiers.FORMS[name](self.compile, *arguments)
        if name == "DFunLike.coe" and len(arguments) > 4 and arguments[3].head is not None:
            bundled = arguments[3]
            return self._constant(str(bundled.head), (*bundled.arguments, *arguments[4:]))
        if name not in PRIMITIVES:
            raise NotEvaluable(f"the evaluator does not know `{name}`")
        return self._call(PRIMITIVES[name], arguments)

    def _call(self, target: Primitive, arguments: Sequence[Term]) -> Code:
        signature, function = target.signature, target.function
        given = list(zip(signature, arguments, strict=False))
        types = [term for letter, term in given if letter == "T"]
        values = [
            _delayed(self.compile(term)) if letter == "l" else self.compile(term)
            for letter, term in given
            if letter in "vl"
        ]
        if len(types) < signature.count("T"):
            raise NotEvaluable("an operator is used without its types")
        chosen: Code | None = None
        if types:
            chosen = call(function, list(map(self.compile, types)))
            if not any(map(free_variables, types)):
                function, chosen = chosen(()), None
        missing = signature[len(arguments) :]
        if missing or chosen:
            select = chosen or (lambda _: function)
            return apply(
                lambda scope: curry(select(scope), missing, tuple([v(scope) for v in values])),
                list(map(self.compile, arguments[len(signature) :])),
            )
        return apply(call(function, values), list(map(self.compile, arguments[len(signature) :])))

    def _definition(self, name: str) -> Primitive:
        if name in self._definitions:
            return self._definitions[name]
        if self._lender and self._agrees_with(self._lender, name):
            return self._lender._definition(name)
        declaration = self.declarations[name]
        body, arity = declaration.body, 0
        if body is None:
            raise NotEvaluable(f"`{name}` ({declaration.kind}) has no body to evaluate")
        while body.kind == "fun":
            body, arity = body.parts[1], arity + 1
        code: Code
        # Registered first, since the body may call the definition itself.
        self._definitions[name] = Primitive("v" * arity, remembering(lambda scope: code(scope)))
        try:
            code = self.compile(body)
        except NotEvaluable as error:
            self._definitions.clear()
            self._compiled.clear()
            raise NotEvaluable(f"{error}, in `{name}`") from None
        return self._definitions[name]

    def _agrees_with(self, other: "Evaluator", name: str) -> bool:
        reached = [name, *definitions_reached(self.declarations, name)]
        return all(self.declarations[n] is other.declarations.get(n) for n in reached)


def _foreign(term: Term) -> NotEvaluable:
    return NotEvaluable(f"an instance of `{term.data}` is not the library's own")


def _delayed(code: Code) -> Code:
    return lambda scope: lambda: code(scope)


@contextmanager
def refusing() -> Iterator[None]:
    """A value of the wrong shape, or recursion without end, is a refusal and not a crash."""
    try:
        yield
    except RecursionError:
        raise NotEvaluable("the recursion is too deep; use smaller instances") from None
    except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError) as error:
        raise NotEvaluable(f"a term has a form that the evaluator cannot read ({error})") from error
