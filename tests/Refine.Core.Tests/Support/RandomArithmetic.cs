using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Tests.Support;

/// <summary>One expression over <c>x</c> and <c>y</c>: as a term, as C# computes it, and as text.</summary>
internal sealed record Expression(Term Term, Func<int, int, int> Run, string Text);

/// <summary>Draws <c>int</c> expressions, and values that lie near the places where arithmetic wraps.</summary>
/// <param name="isLinear">Whether the right side of each product, quotient, mask and shift is a small constant.</param>
internal sealed class RandomArithmetic(int seed, bool isLinear = false)
{
    public static readonly Term X = new Symbol("x", SymbolKind.Constant) { Range = Interval.Int32 }, Y = new Symbol("y", SymbolKind.Constant) { Range = Interval.Int32 };

    private static readonly int[] Edges = [0, 1 << 7, 1 << 8, 1 << 15, 1 << 16, 1 << 30, int.MaxValue];

    private readonly Random _random = new(seed);

    public int Value() => _random.Next(3) switch
    {
        0 => _random.Next(-9, 10),
        1 => unchecked((Edges[_random.Next(Edges.Length)] * ((2 * _random.Next(2)) - 1)) + _random.Next(-1, 2)),
        _ => _random.Next(int.MinValue, int.MaxValue),
    };

    /// <summary>Null where C# throws.</summary>
    public static int? Run(Expression expression, int x, int y)
    {
        try
        {
            return expression.Run(x, y);
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    public Expression Next(int depth)
    {
        if (depth == 0) return _random.Next(5) switch { < 2 => new(X, (x, _) => x, "x"), < 4 => new(Y, (_, y) => y, "y"), _ => Constant(Value()) };
        var (a, b) = (Next(depth - 1), Next(_random.Next(depth)));
        var factor = isLinear ? Constant(_random.Next(1, 16) * ((2 * _random.Next(2)) - 1)) : b;
        return _random.Next(16) switch
        {
            0 => Binary("+", b, (l, r) => Int(l + r), (l, r) => unchecked(l + r)),
            1 => Binary("-", b, (l, r) => Int(l - r), (l, r) => unchecked(l - r)),
            2 => Binary("*", factor, (l, r) => Int(l * r), (l, r) => unchecked(l * r)),
            3 => Binary("/", factor, Quotient, (l, r) => l / r),
            4 => Binary("%", factor, Remainder, (l, r) => l % r),
            5 => Binary("&", factor, BitAnd, (l, r) => l & r),
            6 => Binary("|", factor, BitOr, (l, r) => l | r),
            7 => Binary("^", factor, BitXor, (l, r) => l ^ r),
            8 => Binary("<<", factor, (l, r) => Int(l * PowerOfTwo(Modulo(r, 32))), (l, r) => l << r),
            9 => Binary(">>", factor, (l, r) => FloorDivide(l, PowerOfTwo(Modulo(r, 32))), (l, r) => l >> r),
            10 => Binary("min", b, (l, r) => Ite(l < r, l, r), Math.Min),
            11 => Binary("==", b, (l, r) => AsInt(Eq(l, r)), (l, r) => l == r ? 1 : 0),
            12 => Binary("same sign", b, (l, r) => AsInt(Eq(l >= 0, !(r < 0))), (l, r) => l >= 0 == r >= 0 ? 1 : 0),
            13 => Binary("below or both set", b, (l, r) => AsInt(l <= r | (l & r)), (l, r) => l <= r || (l != 0 && r != 0) ? 1 : 0),
            14 => new(Wrap(a.Term, Interval.Unsigned(8)), (x, y) => unchecked((byte)a.Run(x, y)), $"(byte){a.Text}"),
            _ => new(Wrap(a.Term, Interval.Signed(16)), (x, y) => unchecked((short)a.Run(x, y)), $"(short){a.Text}"),
        };

        Expression Binary(string sign, Expression right, Func<Term, Term, Term> build, Func<int, int, int> run) =>
            new(build(a.Term, right.Term), (x, y) => run(a.Run(x, y), right.Run(x, y)), $"({a.Text} {sign} {right.Text})");
    }

    private static Term Int(Term value) => Wrap(value, Interval.Int32);

    private static Expression Constant(int value) => new(value, (_, _) => value, $"{value}");
}
