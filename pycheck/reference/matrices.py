"""General linear algebra over ℚ that FLINT does not spell out: blocks, pencils and Pfaffians."""

from collections.abc import Callable, Sequence

from flint import fmpq, fmpq_mat, fmpq_poly, fmpz

Scalar = int | fmpz | fmpq


def matrix(rows: int, columns: int, entry: Callable[[int, int], Scalar]) -> fmpq_mat:
    return fmpq_mat(rows, columns, [entry(i, j) for i in range(rows) for j in range(columns)])


def square(size: int, entry: Callable[[int, int], Scalar]) -> fmpq_mat:
    return matrix(size, size, entry)


def diagonal(entries: Sequence[Scalar]) -> fmpq_mat:
    result = fmpq_mat(len(entries), len(entries))
    for i, entry in enumerate(entries):
        result[i, i] = entry
    return result


def identity(size: int) -> fmpq_mat:
    return diagonal([1] * size)


def column(entries: Sequence[Scalar]) -> fmpq_mat:
    return fmpq_mat(len(entries), 1, list(entries))


def unit(size: int, index: int) -> fmpq_mat:
    """The coordinate column e_index."""
    return column([int(i == index) for i in range(size)])


def block(source: fmpq_mat, rows: Sequence[int], columns: Sequence[int]) -> fmpq_mat:
    return fmpq_mat(len(rows), len(columns), [source[i, j] for i in rows for j in columns])


def principal(source: fmpq_mat, indices: Sequence[int]) -> fmpq_mat:
    return block(source, indices, indices)


def tail(source: fmpq_mat, start: int) -> fmpq_mat:
    """The principal block from `start` to the end.

    >>> tail(fmpq_mat([[1, 2], [3, 4]]), 1)
    [4]
    """
    return principal(source, range(start, source.nrows()))


def assemble(blocks: Sequence[Sequence[fmpq_mat]]) -> fmpq_mat:
    """The matrix with these rows of blocks."""
    entries = [
        entry
        for band in blocks
        for pieces in zip(*(piece.tolist() for piece in band), strict=True)
        for piece in pieces
        for entry in piece
    ]
    rows = sum(band[0].nrows() for band in blocks)
    return fmpq_mat(rows, sum(piece.ncols() for piece in blocks[0]), entries)


def bordered(skew: fmpq_mat, border: Sequence[Scalar]) -> fmpq_mat:
    """The skew matrix with `border` as a further last column."""
    edge = column(border)
    return assemble([[skew, edge], [-edge.transpose(), fmpq_mat(1, 1)]])


def unit_pencil(source: fmpq_mat) -> fmpq_poly:
    """det(I − λ·source) as a polynomial in λ.

    >>> unit_pencil(diagonal([2, 3]))
    6*x^2 + (-5)*x + 1
    """
    return fmpq_poly(source.charpoly().coeffs()[::-1])


def pencil(first: fmpq_mat, second: fmpq_mat) -> fmpq_poly:
    """det(first − λ·second) as a polynomial in λ; `first` must be invertible."""
    return unit_pencil(first.inv() * second) * first.det()


def pfaffian(skew: fmpq_mat) -> fmpq:
    """The Pfaffian of a skew matrix of even size, by eliminating two indices at a time.

    >>> pfaffian(fmpq_mat([[0, 5], [-5, 0]]))
    5
    """
    if skew.nrows() % 2 or skew.transpose() != -skew:
        raise ValueError("a Pfaffian needs a skew-symmetric matrix of even size")
    result = fmpq(1)
    while size := skew.nrows():
        partner = next((j for j in range(1, size) if skew[0, j] != 0), None)
        if partner is None:
            return fmpq(0)
        # Moving the partner next to index 0 takes partner − 1 transpositions.
        result *= skew[0, partner] if partner % 2 else -skew[0, partner]
        pair, rest = [0, partner], [j for j in range(1, size) if j != partner]
        eliminated = principal(skew, pair).inv() * block(skew, pair, rest)
        skew = principal(skew, rest) - block(skew, rest, pair) * eliminated
    return result
