namespace Refine.Core.Logic;

/// <summary>Builds terms in simplified form. Truth values and integers are converted into each other where needed.</summary>
public static partial class Terms
{
    private const int SmallLimit = 130, FewParts = 12;

    public static Term True { get; } = Term.Make(Op.True, Sort.Bool, null);

    public static Term False { get; } = Term.Make(Op.False, Sort.Bool, null);

    public static Term Truth(bool value) => value ? True : False;

    [MethodImpl(Hot.Path)]
    public static Term Number(BigInteger value) => value >= -SmallLimit && value <= SmallLimit ? SmallNumbers.All[(int)value + SmallLimit] : Term.Make(Op.Number, Sort.Int, value);

    public static Term Literal(string text) => Term.Make(Op.Literal, Sort.Int, text);

    public static Term Literal(double number) => Term.Make(Op.Literal, Sort.Int, number);

    public static Term Literal(decimal number) => Term.Make(Op.Literal, Sort.Int, number);

    public static Term AsBool(Term term) => term.Sort == Sort.Bool ? term : Not(Eq(term, 0));

    public static Term AsInt(Term term) => term.Sort == Sort.Bool ? Ite(term, 1, 0) : term;

    public static Term As(Sort sort, Term term) => sort == Sort.Bool ? AsBool(term) : AsInt(term);

    [MethodImpl(Hot.Path)]
    public static Term Not(Term term) => (term = AsBool(term)).Op switch
    {
        Op.True => False,
        Op.False => True,
        Op.Not => term[0],
        Op.NonPositive => AtMost(1, term[0]),
        _ => Term.Make(Op.Not, Sort.Bool, null, term),
    };

    public static Term And(params IEnumerable<Term> terms) => Connect(Op.And, True, False, terms);

    public static Term Or(params IEnumerable<Term> terms) => Connect(Op.Or, False, True, terms);

    public static Term Implies(Term premise, Term conclusion) => Or(Not(premise), conclusion);

    public static Term Ite(Term condition, Term then, Term otherwise)
    {
        condition = AsBool(condition);
        if (condition.IsTrue) return then;
        if (condition.IsFalse || then.Equals(otherwise)) return otherwise;
        if (condition.Op == Op.Not) return Ite(condition[0], otherwise, then);
        if (then.Sort != otherwise.Sort) return Ite(condition, AsInt(then), AsInt(otherwise));
        if (then.IsTrue) return Or(condition, otherwise);
        if (then.IsFalse) return And(Not(condition), otherwise);
        if (otherwise.IsTrue) return Implies(condition, then);
        if (otherwise.IsFalse) return And(condition, then);
        return Term.Make(Op.Ite, then.Sort, null, condition, then, otherwise);
    }

    [MethodImpl(Hot.Path)]
    public static Term Eq(Term left, Term right)
    {
        if (left.Equals(right)) return True;
        if (left.Sort == Sort.Bool || right.Sort == Sort.Bool)
        {
            (left, right) = (AsBool(left), AsBool(right));
            if (left.IsTrue || left.IsFalse) return left.IsTrue ? right : Not(right);
            if (right.IsTrue || right.IsFalse) return right.IsTrue ? left : Not(left);
        }
        else if ((DecideEq(left, right) ?? DecideEq(right, left)) is { } decided)
        {
            return decided;
        }
        return left.Id.CompareTo(right.Id) < 0 ? Term.Make(Op.Eq, Sort.Bool, null, left, right) : Term.Make(Op.Eq, Sort.Bool, null, right, left);
    }

    public static Term IsNull(Term value) => Eq(value, Builtins.Null);

    public static Term IsType(Term value, RuntimeType type)
    {
        if (value.Number is { IsZero: true }) return False;
        if (value.Symbol is { Kind: SymbolKind.Constructor or SymbolKind.Allocated, Type: { } known }) return Truth(known.IsSubtypeOf(type));
        return Term.Make(Op.IsType, Sort.Bool, type, AsInt(value));
    }

    [MethodImpl(Hot.Path)]
    public static Term Apply(Symbol symbol, params IEnumerable<Term> arguments)
    {
        Term[] all = [.. arguments];
        for (int i = 0; i < all.Length; i++) all[i] = AsInt(all[i]);
        if (all.Length == 0) return symbol.Term;
        return Reduce(symbol, all) ?? Term.Make(Op.Apply, symbol.Sort, symbol, all);
    }

    /// <summary>What a value is, if the constructor made it.</summary>
    public static Term AsMadeBy(Symbol constructor, Term value) => Apply(constructor, constructor.Selectors.Select(selector => Apply(selector, value)));

    public static Term Length(Term value) => Apply(Builtins.Length, value);

    /// <summary>Binds the variables. They are renamed by nesting depth, so that equal formulas are equal terms.</summary>
    public static Term Forall(IReadOnlyList<Symbol> variables, Term body)
    {
        body = AsBool(body);
        var used = body.Subterms(term => term.Has(Traits.Bound)).Where(term => term.Is(SymbolKind.Bound)).Select(term => term.Symbol!).ToImmutableHashSet();
        Symbol[] bound = [.. variables.Where(used.Contains)];
        if (bound.Length == 0) return body;
        int height = body.Height + 1;
        Term[] names = [.. bound.Select((_, i) => new Symbol(FormattableString.Invariant($"x{height}_{i}"), SymbolKind.Bound).Term)];
        return Term.Make(Op.Forall, Sort.Bool, height, [.. names, Rewriter.Rename(body, [.. bound.Select(variable => variable.Term)], names)]);
    }

    public static Term Exists(IReadOnlyList<Symbol> variables, Term body) => Not(Forall(variables, Not(body)));

    public static Term Float(FloatOp op, FloatFormat format, params Term[] operands)
    {
        var operation = new FloatOperation(op, format);
        if (operands.Length > 0 && operands.All(operand => operand.Op is Op.Literal or Op.Number) && Floats.Evaluate(operation, operands[0].Tag!, operands[operands.Length - 1].Tag!) is { } value)
            return value switch { bool truth => Truth(truth), BigInteger number => Number(number), _ => Term.Make(Op.Literal, Sort.Int, value) };
        return Term.Make(Op.Float, op >= FloatOp.Less ? Sort.Bool : Sort.Int, operation, operands);
    }

    /// <summary>The same operation on other arguments.</summary>
    [MethodImpl(Hot.Path)]
    public static Term Rebuild(Term term, Term[] parts) => term.Op switch
    {
        Op.Not => Not(parts[0]),
        Op.And => And(parts),
        Op.Or => Or(parts),
        Op.Ite => Ite(parts[0], parts[1], parts[2]),
        Op.Eq => Eq(parts[0], parts[1]),
        Op.NonPositive => AtMost(parts[0], 0),
        Op.Apply => Apply(term.Symbol!, parts),
        Op.Sum => Add(parts),
        Op.Scale or Op.Product => Multiply(parts[0], parts[1]),
        Op.Quotient => Quotient(parts[0], parts[1]),
        Op.Remainder => Remainder(parts[0], parts[1]),
        Op.FloorDivide => FloorDivide(parts[0], parts[1]),
        Op.Modulo => Modulo(parts[0], parts[1].Number!.Value),
        Op.BitAnd => BitAnd(parts[0], parts[1]),
        Op.PowerOfTwo => PowerOfTwo(parts[0]),
        Op.Wrap => Wrap(parts[0], ((Wrapping)term.Tag!).Range, ((Wrapping)term.Tag).IsNear),
        Op.Float => Float(((FloatOperation)term.Tag!).Op, ((FloatOperation)term.Tag).Format, parts),
        Op.IsType => IsType(parts[0], (RuntimeType)term.Tag!),
        Op.Select => Select((Region)term.Tag!, parts[0], parts[1], parts[2]),
        Op.Store => Store((Region)term.Tag!, parts[0], parts[1], parts[2], parts[3]),
        Op.Blend => Blend(parts[0], parts[1], (WriteSet)term.Tag!, parts[2]),
        _ => Term.Make(term.Op, term.Sort, term.Tag, parts),
    };

    [MethodImpl(Hot.Path)]
    private static Term Connect(Op op, Term unit, Term zero, IEnumerable<Term> terms)
    {
        var parts = new List<Term>();
        HashSet<Term>? seen = null;
        foreach (var given in terms)
        {
            var term = AsBool(given);
            if (term.Op == zero.Op) return zero;
            if (term.Op == op && term.Parts.Length <= 32)
                foreach (var part in term.Parts) Take(part);
            else if (term.Op != unit.Op) Take(term);
        }
        if (parts.Count <= 1) return parts.Count == 0 ? unit : parts[0];
        foreach (var part in parts)
            if ((part.Op == Op.Not || (part.Op == Op.NonPositive && parts.Count == 2)) && Has(Not(part))) return zero;
        return Term.Make(op, Sort.Bool, null, [.. parts]);

        bool Has(Term part) => parts.Count < FewParts ? parts.Contains(part) : (seen ??= [.. parts]).Contains(part);

        void Take(Term part)
        {
            if (Has(part)) return;
            parts.Add(part);
            seen?.Add(part);
        }
    }

    [MethodImpl(Hot.Path)]
    private static Term? DecideEq(Term left, Term right)
    {
        if (left.Number is { } number)
        {
            if (BoundsOf(right)?.Contains(number) == false) return False;
            if (right.Op == Op.Ite && (right[1].Op == Op.Number || right[2].Op == Op.Number) && right.Size < 200) return Ite(right[0], Eq(left, right[1]), Eq(left, right[2]));
            if (number.IsZero && (right.Tag is string || right.Is(SymbolKind.Constructor))) return False;
        }
        if (left.Tag is string && right.Tag is string) return False;
        if (left.Is(SymbolKind.Allocated) && (right.Is(SymbolKind.Allocated) || (right.Stamp < left.Stamp && IsSettled(right)))) return False;
        if (left.Is(SymbolKind.Constructor) && right.Is(SymbolKind.Constructor))
        {
            if (left.Symbol!.Equals(right.Symbol)) return And(left.Arguments.Zip(right.Arguments, Eq));
            if (left.Symbol.Type is not null && right.Symbol!.Type is not null) return False;
        }
        return left.Op == Op.Sum && (left - right).Number is { } difference ? Truth(difference.IsZero) : null;
    }

    /// <summary>Whether a term's value was there at the time of its stamp.</summary>
    private static bool IsSettled(Term term) => term.Op switch
    {
        Op.Number => true,
        Op.Apply => term.Symbol!.IsConstant,
        Op.Select => term[0].Op == Op.Apply && term[0].Symbol!.IsConstant && IsSettled(term[1]) && !term.Has(Traits.Variable | Traits.Bound),
        _ => false,
    };

    private static class SmallNumbers
    {
        public static Term[] All { get; } = [.. Enumerable.Range(-SmallLimit, (2 * SmallLimit) + 1).Select(number => Term.Make(Op.Number, Sort.Int, (BigInteger)number))];
    }

    private static Term? Reduce(Symbol symbol, Term[] arguments)
    {
        var first = arguments[0];
        if (symbol.Kind != SymbolKind.Function) return null;
        if (arguments.Length == 1 && first.Is(SymbolKind.Constructor) && Array.IndexOf(first.Symbol!.Selectors, symbol) is >= 0 and var at) return first[at];
        if (symbol.Equals(Builtins.Succeeds) && first.Is(SymbolKind.Constructor)) return True;
        if (symbol.Equals(Builtins.Length)) return first.Tag is string text ? text.Length : first.Number is { IsZero: true } ? first : null;
        if (symbol.Equals(Builtins.CharAt) && first.Tag is string chars && arguments[1].Number is { } index && index >= 0 && index < chars.Length) return chars[(int)index];
        return null;
    }
}
