using Refine.Core.Logic;

namespace Refine.Core.Smt;

// A floating-point or decimal value is a real number or NaN. The infinities are two reals beyond all finite ones, and rounding is monotone and close.
public sealed partial class Query
{
    private const int MostAnchors = 12;

    private static readonly string Infinity = Ratio(BigInteger.One << 1025, 1), Largest = Ratio(BigInteger.One << 1024, 1);

    private readonly List<object> _numbers = [];
    private readonly List<(string Premise, string Exact, string Rounded, FloatFormat Format)> _roundings = [];

    /// <summary>Whether operations on reals are mere functions, which is far cheaper.</summary>
    public bool IgnoresReals { get; init; }

    private static string Ratio(BigInteger numerator, BigInteger denominator) =>
        numerator.Sign < 0 ? $"(- {Ratio(-numerator, denominator)})" : denominator.IsOne ? Numeral(numerator) + ".0" : $"(/ {Numeral(numerator)}.0 {Numeral(denominator)}.0)";

    private static string RealOf(object number)
    {
        if (number is decimal exact)
        {
            int[] parts = decimal.GetBits(exact);
            var digits = ((BigInteger)(uint)parts[2] << 64) + ((BigInteger)(uint)parts[1] << 32) + (uint)parts[0];
            return Ratio(exact < 0 ? -digits : digits, BigInteger.Pow(10, (parts[3] >> 16) & 0xFF));
        }
        double value = (double)number;
        if (double.IsInfinity(value)) return value > 0 ? Infinity : $"(- {Infinity})";
        var scale = BigInteger.One;
        for (; value != Math.Floor(value); value *= 2) scale *= 2;
        return Ratio(new(value), scale);
    }

    private string Real(Term value) => value.Op == Op.Literal && value.Tag is not (double.NaN or string) && Encode(value) is not null ? RealOf(value.Tag!) : Function("real", "Real", Encode(value));

    private string IsNaN(Term value, FloatFormat format) => format == FloatFormat.Decimal ? "false" : Function("nan", "Bool", Encode(value));

    private string IsFinite(Term value, FloatFormat format) =>
        format == FloatFormat.Decimal ? "true" : $"(and (not {IsNaN(value, format)}) (< (- {Infinity}) {Real(value)} {Infinity}))";

    private void DescribeNumber(Term literal)
    {
        string nan = IsNaN(literal, FloatFormat.Double);
        Say(literal.Tag is double.NaN ? nan : $"(and (not {nan}) (= {Function("real", "Real", Encode(literal))} {RealOf(literal.Tag!)}))");
        if (literal.Tag is not double.NaN) _numbers.Add(literal.Tag!);
    }

    private string TranslateFloat(Term term, FloatOperation operation)
    {
        var format = operation.Format;
        if (IgnoresReals)
        {
            IsApproximate = true;
            return Function($"{operation.Op} {format}", SortOf(term), Parts(term));
        }
        if (operation.Op is FloatOp.IsNaN or FloatOp.IsFinite) return operation.Op == FloatOp.IsNaN ? IsNaN(term[0], format) : IsFinite(term[0], format);
        if (term.Sort == Sort.Bool)
            return $"(and (not {IsNaN(term[0], format)}) (not {IsNaN(term[1], format)}) ({operation.Op switch { FloatOp.Less => "<", FloatOp.AtMost => "<=", _ => "=" }} {Real(term[0])} {Real(term[1])}))";

        string result = _encoded[term] = Name(Function($"{operation.Op} {format}", "Int", Parts(term)), "Int");
        if (operation.Op == FloatOp.Truncate)
            Say($"(=> {IsFinite(term[0], format)} (let ((x {Real(term[0])}) (n (to_real {result}))) (ite (>= x 0.0) (and (<= n x) (< x (+ n 1.0))) (and (>= n x) (> x (- n 1.0))))))");
        else
            DescribeOperation(term, operation.Op, format);
        return result;
    }

    private void DescribeOperation(Term term, FloatOp op, FloatFormat format)
    {
        string result = Real(term), nan = IsNaN(term, format), a = op == FloatOp.FromInteger ? $"(to_real {Encode(term[0])})" : Real(term[0]);
        switch (op)
        {
            case FloatOp.Negate:
                Say($"(and (= {nan} {IsNaN(term[0], format)}) (= {result} (- {a})))");
                return;
            case FloatOp.FromInteger:
                string limit = Ratio(BigInteger.One << (format == FloatFormat.Single ? 24 : format == FloatFormat.Double ? 53 : 95), 1);
                Say($"(=> (<= (- {limit}) {a} {limit}) (= {result} {a}))");
                Round("true", a, term, format);
                return;
            case FloatOp.Convert when format == FloatFormat.Decimal:
                // It keeps few digits, so not even the nearest decimal bounds it.
                Say($"(and (=> (>= {a} 0.0) (>= {result} 0.0)) (=> (<= {a} 0.0) (<= {result} 0.0)))");
                return;
            case FloatOp.Convert:
                Round(IsFinite(term[0], FloatFormat.Double), a, term, format);
                return;
        }

        string b = Real(term[1]), finite = $"(and {IsFinite(term[0], format)} {IsFinite(term[1], format)} {(op is FloatOp.Divide or FloatOp.Remainder ? $"(not (= {b} 0.0))" : "true")})";
        if (op == FloatOp.Remainder)
        {
            Say($"(=> {finite} (and (not {nan}) (=> (> {b} 0.0) (< (- {b}) {result} {b})) (=> (>= {a} 0.0) (<= 0.0 {result} {a}))))");
            return;
        }
        string exact = op switch
        {
            FloatOp.Add => $"(+ {a} {b})",
            FloatOp.Subtract => $"(- {a} {b})",
            _ when term[1].Tag is double or decimal && term[1].Tag is not (double.NaN or 0.0 or 0m) => $"({(op == FloatOp.Multiply ? "*" : "/")} {a} {b})",
            FloatOp.Multiply when term[0].Tag is (double and not double.NaN) or decimal => $"(* {a} {b})",
            _ => Nonlinear(op, a, b),
        };
        if (op is FloatOp.Add or FloatOp.Subtract && format != FloatFormat.Decimal)
        {
            Say($"(=> (and (not {IsNaN(term[0], format)}) (not {IsFinite(term[0], format)}) {IsFinite(term[1], format)}) (and (not {nan}) (= {result} {a})))");
            Say($"(=> (and (not {IsNaN(term[1], format)}) (not {IsFinite(term[1], format)}) {IsFinite(term[0], format)}) (and (not {nan}) (= {result} {(op == FloatOp.Add ? b : $"(- {b})")})))");
        }
        Round(finite, Name(exact, "Real"), term, format);
        foreach (string operand in new[] { a, b })
            Say($"(=> {finite} (and (=> (<= {exact} {operand}) (<= {result} {operand})) (=> (>= {exact} {operand}) (>= {result} {operand}))))");
    }

    private string Nonlinear(FloatOp op, string a, string b)
    {
        string exact = Declare("Real");
        Say($"(and (=> (or (and (>= {a} 0.0) (>= {b} 0.0)) (and (<= {a} 0.0) (<= {b} 0.0))) (>= {exact} 0.0)) (=> (or (and (>= {a} 0.0) (<= {b} 0.0)) (and (<= {a} 0.0) (>= {b} 0.0))) (<= {exact} 0.0)))");
        Say(op == FloatOp.Multiply
            ? $"(and (=> (and (<= 0.0 {a} 1.0) (>= {b} 0.0)) (<= {exact} {b})) (=> (and (<= 0.0 {b} 1.0) (>= {a} 0.0)) (<= {exact} {a})) (=> (and (>= {a} 1.0) (>= {b} 0.0)) (>= {exact} {b})) (=> (and (>= {b} 1.0) (>= {a} 0.0)) (>= {exact} {a})))"
            : $"(and (=> (and (>= {a} 0.0) (>= {b} 1.0)) (<= {exact} {a})) (=> (and (> {b} 0.0) (<= {a} {b})) (<= {exact} 1.0)) (=> (and (> {b} 0.0) (>= {a} {b})) (>= {exact} 1.0)))");
        return exact;
    }

    private void Round(string premise, string exact, Term rounded, FloatFormat format)
    {
        string result = Real(rounded), error = Ratio(1, BigInteger.One << (format == FloatFormat.Single ? 22 : 51)), safe = Ratio(BigInteger.One << 100, 1);
        Say($"(=> {premise} (and (not {IsNaN(rounded, format)}) (<= (- {Infinity}) {result} {Infinity})))");
        Say($"(=> (and {premise} (<= (- {safe}) {exact} {safe})) (let ((d (* {error} (+ 1.0 (ite (>= {exact} 0.0) {exact} (- {exact})))))) (<= (- {exact} d) {result} (+ {exact} d))))");
        if (format == FloatFormat.Double) Say($"(or (< (- {Largest}) {result} {Largest}) (not {IsFinite(rounded, format)}))");
        _roundings.Add((premise, exact, result, format));
    }

    /// <summary>Rounding never passes a number that the format holds exactly.</summary>
    private void DescribeRounding()
    {
        foreach (var (premise, exact, rounded, format) in _roundings)
        {
            var anchors = _numbers.Where(number => number is double value ? !double.IsInfinity(value) && (format == FloatFormat.Double || (format == FloatFormat.Single && (float)value == value)) : format == FloatFormat.Decimal);
            foreach (string anchor in anchors.Take(MostAnchors).Select(RealOf).Append("0.0").Append("1.0").Distinct())
                Say($"(=> {premise} (and (=> (<= {exact} {anchor}) (<= {rounded} {anchor})) (=> (>= {exact} {anchor}) (>= {rounded} {anchor}))))");
        }
    }
}
