using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Smt;

// Machine arithmetic over mathematical integers. What is not linear is first a function with some lemmas.
public sealed partial class Query
{
    private const int MostRelatedProducts = 14;

    private static readonly int[] Widths = [8, 16, 31, 32, 63, 64];
    /// <summary>The largest numbers whose squares fit an <c>int</c> and a <c>long</c>.</summary>
    public static IReadOnlyList<long> Roots { get; } = [46_340, 3_037_000_499];

    private readonly List<Term> _products = [];

    private string TranslateArithmetic(Term term)
    {
        if (term.Op == Op.PowerOfTwo) return Encode(ByExponent(term, power => power));
        if (term.Op == Op.Wrap) return TranslateWrap(Name(Encode(term[0]), "Int"), (Wrapping)term.Tag!);
        if (term.Op is Op.FloorDivide or Op.Modulo && term[1].Op == Op.Number) return Form(term.Op == Op.Modulo ? "mod" : "div", term);
        if (term.Op is Op.Quotient or Op.Remainder && term[1].Number is { Sign: > 0 })
        {
            string left = Name(Encode(term[0]), "Int"), right = Encode(term[1]), op = term.Op == Op.Quotient ? "div" : "mod";
            return $"(ite (>= {left} 0) ({op} {left} {right}) (- ({op} (- {left}) {right})))";
        }
        if (term.Op != Op.BitAnd) IsApproximate = true;
        if (!precision.IsExact || term.Op is not (Op.Product or Op.FloorDivide)) return Function(term.Op.ToString(), "Int", Parts(term));
        if (term[1].Op == Op.PowerOfTwo) return Encode(ByExponent(term[1], power => Rebuild(term, [term[0], power])));
        return term[0].Op == Op.PowerOfTwo ? Encode(ByExponent(term[0], power => power * term[1])) : Form(term.Op == Op.Product ? "*" : "div", term);
    }

    /// <summary>With the negative summands on the other side, which is far less for the solver to read.</summary>
    private string TranslateInequality(Term difference)
    {
        List<string> left = [], right = [];
        foreach (var summand in difference.Op == Op.Sum ? difference.Parts : [difference])
        {
            var (factor, part) = summand.Op == Op.Scale ? (summand[0].Number!.Value, summand[1]) : summand.Number is { } number ? (number, null) : (BigInteger.One, summand);
            (factor.Sign < 0 ? right : left).Add(part is null ? Numeral(BigInteger.Abs(factor)) : BigInteger.Abs(factor).IsOne ? Encode(part) : $"(* {Numeral(BigInteger.Abs(factor))} {Encode(part)})");
        }
        return $"(<= {Side(left)} {Side(right)})";

        static string Side(List<string> summands) => summands.Count == 0 ? "0" : summands.Count == 1 ? summands[0] : $"(+ {string.Join(" ", summands)})";
    }

    private static Term ByExponent(Term power, Func<Term, Term> value) =>
        Enumerable.Range(0, 64).Reverse().Aggregate(
            Apply(new($"beyond{value(power).Id}", SymbolKind.Function), power[0]),
            (rest, exponent) => Ite(Eq(power[0], exponent), value(BigInteger.One << exponent), rest));

    private string TranslateWrap(string value, Wrapping wrapping)
    {
        var (min, max, size) = (Numeral(wrapping.Range.Min), Numeral(wrapping.Range.Max), Numeral(wrapping.Range.Size));
        if (wrapping.IsNear) return Name($"(ite (> {value} {max}) (- {value} {size}) (ite (< {value} {min}) (+ {value} {size}) {value}))", "Int");
        string result = Declare("Int");
        Say($"(and (<= {min} {result} {max}) (= {result} (ite (<= {min} {value} {max}) {value} (+ {min} (mod (- {value} {min}) {size})))))");
        return result;
    }

    private void DescribeArithmetic(Term term)
    {
        var (a, b) = (term[0], term[1]);
        switch (term.Op)
        {
            case Op.Product:
                _products.Add(term);
                Assert(Eq(Eq(term, 0), Eq(a, 0) | Eq(b, 0)));
                foreach (var (x, y) in new[] { (a, b), (b, a) })
                {
                    Assert(Implies(Eq(x, 1), Eq(term, y)) & Implies(x >= 1 & y >= 0, term >= y) & Implies(x >= 2 & y >= 0, term >= 2 * y) & Implies(x >= 1 & y <= 0, term <= y));
                    Assert(Implies(x <= -1 & y <= 0, term >= -y));
                    if (BoundsOf(x) is { Max.Sign: >= 0 } bounds) Assert(Implies(y >= 0, term <= bounds.Max * y));
                }
                if (BoundsOf(term) is { } range) Assert(Within(term, range));
                foreach (var limit in Roots.Select(root => (BigInteger)root))
                {
                    Assert(Implies(Within(a, new(-limit, limit)) & Within(b, new(-limit, limit)), Within(term, new(-limit * limit, limit * limit))));
                    if (a.Equals(b)) Assert(term >= (2 * limit * a) - (limit * limit));
                }
                break;
            case Op.Quotient when b.Op != Op.Number:
                Assert(Implies(a >= 0 & b > 0, 0 <= term & term <= a & Eq(term >= 1, a >= b) & Implies(b >= 2, 2 * term <= a)) & Implies(Eq(b, 1), Eq(term, a)));
                Assert(Implies(a <= 0 & b > 0, a <= term & term <= 0) & Implies(a >= 0 & b < 0, -a <= term & term <= 0) & Implies(a <= 0 & b < 0, 0 <= term & term <= -a));
                Assert(Implies(!Eq(b, 0), Eq(a, (term * b) + Remainder(a, b))));
                break;
            case Op.Remainder when b.Op != Op.Number:
                var size = Ite(b >= 0, b, -b);
                Assert(Implies(!Eq(b, 0), -size < term & term < size & Implies(a >= 0, 0 <= term & term <= a) & Implies(a <= 0, a <= term & term <= 0)));
                Assert(Implies(-size < a & a < size, Eq(term, a)) & Implies(size <= a & a < 2 * size, Eq(term, a - size)));
                if (precision.IsExact) Encode(Quotient(a, b));
                break;
            case Op.FloorDivide when b.Op != Op.Number:
                Assert(Implies(b >= 1, Ite(a >= 0, 0 <= term & term <= a, a <= term & term < 0)));
                break;
            case Op.BitAnd:
                Assert(Implies(a >= 0, 0 <= term & term <= a) & Implies(b >= 0, 0 <= term & term <= b) & Implies(a < 0 & b < 0, term <= a & term <= b) & Implies(a < 0 | b < 0, term > a + b));
                Assert(Implies(Eq(a, b), Eq(term, a)));
                foreach (var limit in Widths.Select(bits => BigInteger.One << bits))
                    Assert(Implies(a < limit & b < limit, a + b - term < limit) & Implies(a >= -limit & b >= -limit, term >= -limit));
                break;
        }
    }

    /// <summary>Products that share a factor are ordered as their other factors are, which is what <c>row * width + column</c> needs.</summary>
    private void RelateProducts()
    {
        Drain();
        Term[] products = [.. _products.Take(MostRelatedProducts)];
        foreach (var (left, right) in products.SelectMany(left => products.Where(right => !right.Equals(left)).Select(right => (left, right))))
        {
            for (int i = 0; i < 4; i++)
            {
                var (shared, same, smaller, larger) = (left[i % 2], right[i / 2], left[1 - (i % 2)], right[1 - (i / 2)]);
                if (shared.Equals(same) || products.Length <= 4)
                    Assert(Implies(Eq(shared, same), Implies(shared >= 0 & smaller < larger, left + shared <= right) & Implies(Eq(smaller, larger), Eq(left, right)) & Implies(Eq(smaller + 1, larger), Eq(left + shared, right))));
            }
        }
    }
}
