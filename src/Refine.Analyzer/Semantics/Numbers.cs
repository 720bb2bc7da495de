namespace Refine.Analyzer.Semantics;

/// <summary>The ideal meaning of operators and of the library's arithmetic, shared by code and predicates.</summary>
internal static class Numbers
{
    public static Term? Compare(string op, Term left, Term right, FloatFormat? format) => op switch
    {
        "==" => format is { } real ? Float(FloatOp.Equal, real, left, right) : Eq(left, right),
        "!=" => !Compare("==", left, right, format)!,
        "<" => format is { } real ? Float(FloatOp.Less, real, left, right) : left < right,
        "<=" => format is { } real ? Float(FloatOp.AtMost, real, left, right) : left <= right,
        ">" => Compare("<", right, left, format),
        ">=" => Compare("<=", right, left, format),
        _ => null,
    };

    public static Term? Calculate(string op, Term left, Term right) => op switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => Quotient(left, right),
        "%" => Remainder(left, right),
        "&" => BitAnd(left, right),
        "|" => BitOr(left, right),
        "^" => BitXor(left, right),
        "<<" => left * PowerOfTwo(right),
        ">>" => FloorDivide(left, PowerOfTwo(right)),
        _ => null,
    };

    public static FloatOp? FloatOpOf(string op) => op switch { "+" => FloatOp.Add, "-" => FloatOp.Subtract, "*" => FloatOp.Multiply, "/" => FloatOp.Divide, "%" => FloatOp.Remainder, _ => null };

    public static Term ToFloat(Value number, FloatFormat format) => number.Type.Format() switch
    {
        null => Float(FloatOp.FromInteger, format, number.Term),
        var own when own == format || (own == FloatFormat.Single && format == FloatFormat.Double) => number.Term,
        _ when number.Term.Tag is double literal && format == FloatFormat.Decimal && Math.Abs(literal) < 1e15 => Literal((decimal)literal),
        _ => Float(FloatOp.Convert, format, number.Term),
    };

    public static Term? OfIntegers(string name, Term[] arguments) => (name, arguments.Length) switch
    {
        ("Min", 2) => Ite(arguments[0] <= arguments[1], arguments[0], arguments[1]),
        ("Max", 2) => Ite(arguments[0] >= arguments[1], arguments[0], arguments[1]),
        ("Abs", 1) => Ite(arguments[0] >= 0, arguments[0], -arguments[0]),
        ("Sign", 1) => Ite(arguments[0] > 0, 1, Ite(arguments[0] < 0, -1, 0)),
        _ => null,
    };

    public static Term? OfFloat(string name, Term value, FloatFormat format) => format == FloatFormat.Decimal ? null : name switch
    {
        "IsNaN" => Float(FloatOp.IsNaN, format, value),
        "IsFinite" => Float(FloatOp.IsFinite, format, value),
        "IsInfinity" => !Float(FloatOp.IsNaN, format, value) & !Float(FloatOp.IsFinite, format, value),
        _ => null,
    };

    public static Term? OfBigInteger(string property, Term value) => property switch
    {
        "IsZero" => Eq(value, 0),
        "IsOne" => Eq(value, 1),
        "IsEven" => Eq(Modulo(value, 2), 0),
        "Sign" => OfIntegers("Sign", [value]),
        _ => null,
    };

    /// <summary>The library's static members that are constants in all but name.</summary>
    public static Term? StaticValue(ISymbol member) => member.Name switch
    {
        "Zero" or "One" or "MinusOne" when member.ContainingType.IsBig() => member.Name == "Zero" ? 0 : member.Name == "One" ? 1 : -1,
        "Empty" when member.ContainingType.IsString() => Literal(""),
        "Empty" when member.ContainingType.ContainerOf() == Container.Map => Builtins.EmptyMap.Term,
        "MinValue" or "MaxValue" or "Zero" or "One" when member.ContainingType is { TypeKind: TypeKind.Struct } type && type.Range() is { } range => member.Name switch { "MinValue" => range.Min, "MaxValue" => range.Max, "One" => 1, _ => 0 },
        "MaxLength" when member.ContainingType.SpecialType == SpecialType.System_Array => Interval.Lengths.Max,
        _ => null,
    };
}
