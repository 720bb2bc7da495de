namespace Refine.Core.Logic;

public static partial class Terms
{
    public static Term Add(params IEnumerable<Term> terms)
    {
        var sum = new LinearSum();
        foreach (var term in terms)
            sum.Add(AsInt(term), BigInteger.One);
        return sum.ToTerm();
    }

    public static Term Multiply(Term left, Term right)
    {
        (left, right) = (AsInt(left), AsInt(right));
        if (left.Number is { } factor) return new LinearSum().Add(right, factor).ToTerm();
        if (right.Op == Op.Number) return Multiply(right, left);
        if (left.Op == Op.Scale) return left[0] * (left[1] * right);
        if (right.Op == Op.Scale) return right[0] * (left * right[1]);

        // Multiplied out, equal polynomials are equal terms and the solver needs no nonlinear reasoning to see it.
        if (left.Op == Op.Sum && left.Arguments.Count <= 3 && right.Size < 50) return Add(left.Arguments.Select(part => part * right));
        if (right.Op == Op.Sum && right.Arguments.Count <= 3 && left.Size < 50) return Add(right.Arguments.Select(part => left * part));
        if (right.Op == Op.Ite && right[1].Op == Op.Number && right[2].Op == Op.Number) return Ite(right[0], left * right[1], left * right[2]);
        if (left.Op == Op.Ite && left[1].Op == Op.Number && left[2].Op == Op.Number) return right * left;
        return left.Id.CompareTo(right.Id) < 0 ? Term.Make(Op.Product, Sort.Int, null, left, right) : Term.Make(Op.Product, Sort.Int, null, right, left);
    }

    public static Term AtMost(Term left, Term right) => NonPositive(new LinearSum().Add(AsInt(left), BigInteger.One).Add(AsInt(right), BigInteger.MinusOne));

    [MethodImpl(Hot.Path)]
    public static Term NonPositive(LinearSum sum) => sum.IsEvidentlyNonPositive() is { } isTrue ? Truth(isTrue) : Term.Make(Op.NonPositive, Sort.Bool, null, sum.ToTerm());

    public static Term Within(Term value, Interval range) => range.Min <= value & value <= range.Max;

    public static Term Quotient(Term left, Term right) => (left.Number, right.Number) switch
    {
        ({ } a, { IsZero: false } b) => BigInteger.Divide(a, b),
        (_, { IsOne: true }) => left,
        (_, { Sign: < 0 } b) => -Quotient(left, -b),
        (_, { Sign: > 0 }) when BoundsOf(left)?.Min >= 0 => FloorDivide(left, right),
        _ => Term.Make(Op.Quotient, Sort.Int, null, left, right),
    };

    public static Term Remainder(Term left, Term right) => (left.Number, right.Number) switch
    {
        ({ } a, { IsZero: false } b) => BigInteger.Remainder(a, b),
        (_, { Sign: < 0 } b) => Remainder(left, -b),
        (_, { Sign: > 0 } b) when BoundsOf(left)?.Min >= 0 => Modulo(left, b),
        _ => Term.Make(Op.Remainder, Sort.Int, null, left, right),
    };

    /// <summary>The divisor is a positive number or a <see cref="PowerOfTwo"/>.</summary>
    public static Term FloorDivide(Term left, Term right) => (left.Number, right.Number) switch
    {
        ({ } a, { } b) => (a - new Interval(0, b - 1).Wrap(a)) / b,
        (_, { IsOne: true }) => left,
        _ => Term.Make(Op.FloorDivide, Sort.Int, null, left, right),
    };

    public static Term Modulo(Term left, BigInteger modulus)
    {
        var residues = new Interval(0, modulus - 1);
        if (left.Number is { } number) return residues.Wrap(number);
        if (BoundsOf(left) is { } bounds && residues.Contains(bounds)) return left;
        if (left.Tag is Wrapping wrapping && (wrapping.Range.Size % modulus).IsZero) return Modulo(left[0], modulus);
        return Term.Make(Op.Modulo, Sort.Int, null, left, modulus);
    }

    public static Term BitAnd(Term left, Term right)
    {
        if (left.Equals(right)) return left;
        if (left.Number is { } a) return right.Number is { } b ? a & b : BitAnd(right, left);
        if (right.Number is not { } mask) return left.Id.CompareTo(right.Id) < 0 ? Term.Make(Op.BitAnd, Sort.Int, null, left, right) : Term.Make(Op.BitAnd, Sort.Int, null, right, left);
        if (mask.Sign < 0) return left - BitAnd(left, -mask - 1);

        // Each run of ones in the mask keeps one digit group, which is arithmetic.
        var groups = new List<Term>();
        for (BigInteger low = 1; low <= mask;)
        {
            var high = low;
            while (!(mask & high).IsZero) high <<= 1;
            if (high > low) groups.Add(Modulo(left, high) - (low.IsOne ? 0 : Modulo(left, low)));
            low = high << 1;
        }
        return groups.Count <= 4 ? Add(groups) : Term.Make(Op.BitAnd, Sort.Int, null, left, right);
    }

    public static Term BitOr(Term left, Term right) => left + right - BitAnd(left, right);

    public static Term BitXor(Term left, Term right) => left + right - (2 * BitAnd(left, right));

    public static Term PowerOfTwo(Term exponent) =>
        exponent.Number is { } known && known >= 0 && known <= 4096 ? BigInteger.One << (int)known : Term.Make(Op.PowerOfTwo, Sort.Int, null, exponent);

    public static Term Wrap(Term value, Interval range, bool isNear = false)
    {
        value = AsInt(value);
        if (value.Number is { } number) return range.Wrap(number);
        if (BoundsOf(value) is { } bounds)
        {
            if (range.Contains(bounds)) return value;
            isNear |= bounds.Min >= range.Min - range.Size && bounds.Max <= range.Max + range.Size;
        }
        return Term.Make(Op.Wrap, Sort.Int, new Wrapping(range, isNear), value);
    }

    /// <summary>Bounds that hold of an integer term in every state, if any are evident.</summary>
    public static Interval? BoundsOf(Term term)
    {
        if (!term.BoundsAreKnown) (term.Bounds, term.BoundsAreKnown) = (FindBounds(term), true);
        return (Interval?)term.Bounds;
    }

    [MethodImpl(Hot.Path)]
    private static Interval? FindBounds(Term term)
    {
        switch (term.Op)
        {
            case Op.Number:
                return new(term.Number!.Value, term.Number.Value);
            case Op.Apply:
                return term.Symbol!.Kind is SymbolKind.Variable or SymbolKind.Temporary ? null : term.Symbol.Range;
            case Op.Wrap when term.Tag is Wrapping wrapping:
                // The cheap formula is in range only if the operand is near, which need not be so on a path that is not taken.
                return !wrapping.IsNear || BoundsOf(term[0]) is not null ? wrapping.Range : null;
            case Op.Select when ReferenceEquals(term.Tag, Builtins.Count):
                return new(0, int.MaxValue);
            case Op.Modulo:
                return new(0, term[1].Number!.Value - 1);
            case Op.Remainder when term[1].Number is { IsZero: false } divisor:
                return new(1 - divisor, divisor - 1);
            case Op.Quotient or Op.FloorDivide when term[1].Number is { Sign: > 0 } divisor && BoundsOf(term[0]) is { } dividend:
                return new(dividend.Min >= 0 ? dividend.Min / divisor : (dividend.Min / divisor) - 1, dividend.Max / divisor);
            case Op.Ite when BoundsOf(term[1]) is { } then && BoundsOf(term[2]) is { } otherwise:
                return new(BigInteger.Min(then.Min, otherwise.Min), BigInteger.Max(then.Max, otherwise.Max));
            case Op.Scale when BoundsOf(term[1]) is { } scaled && term[0].Number is { } factor:
                return factor.Sign > 0 ? new(factor * scaled.Min, factor * scaled.Max) : new(factor * scaled.Max, factor * scaled.Min);
            case Op.Product when BoundsOf(term[0]) is { } left && BoundsOf(term[1]) is { } right:
                BigInteger[] corners = [left.Min * right.Min, left.Min * right.Max, left.Max * right.Min, left.Max * right.Max];
                return new(corners.Min(), corners.Max());
            case Op.Sum:
                BigInteger min = 0, max = 0;
                foreach (var part in term.Parts)
                {
                    if (BoundsOf(part) is not { } bounds) return null;
                    (min, max) = (min + bounds.Min, max + bounds.Max);
                }
                return new(min, max);
            default:
                return null;
        }
    }
}
