using System.Globalization;

namespace Refine.Core.Logic;

public enum Op
{
    True, False, Not, And, Or, Ite, Eq,

    /// <summary>Its one argument is at most zero.</summary>
    NonPositive,

    /// <summary>An integer.</summary>
    Number,

    /// <summary>A string, or a floating-point or decimal number.</summary>
    Literal,

    /// <summary>A symbol with its arguments, if it takes any.</summary>
    Apply,

    Sum,

    /// <summary>A number times a term.</summary>
    Scale,

    Product,

    /// <summary>Division and remainder as in C#.</summary>
    Quotient, Remainder,

    /// <summary>Division by a positive number, rounded down, and what it leaves.</summary>
    FloorDivide, Modulo,

    /// <summary>On two's complement of unlimited width.</summary>
    BitAnd,

    /// <summary>Two to a power from 0 to 63.</summary>
    PowerOfTwo,

    /// <summary>A number reduced into an interval, as a machine integer wraps around.</summary>
    Wrap,

    /// <summary>An operation of <see cref="Logic.FloatOperation"/>.</summary>
    Float,

    IsType,

    /// <summary>(heap, object, index)</summary>
    Select,

    /// <summary>(heap, object, index, value)</summary>
    Store,

    /// <summary>(heap, object, value): every index at once.</summary>
    Fill,

    /// <summary>(heap, other heap, condition on <see cref="Builtins.Each"/>): the other heap where the condition holds and the regions are written.</summary>
    Blend,

    /// <summary>(variables…, body)</summary>
    Forall,
}

[Flags]
public enum Traits { None = 0, Variable = 1, Bound = 2, Unknown = 4, Defined = 8, Heap = 16, Quantifier = 32, Wrap = 64, Ite = 128 }

/// <summary>An immutable formula or expression. Build them with <see cref="Terms"/>, which simplifies.</summary>
public sealed class Term : IEquatable<Term>
{
    [MethodImpl(Hot.Path)]
    private Term(Op op, Sort sort, object? tag, Term[] arguments)
    {
        (Op, Sort, Tag, Parts) = (op, sort, tag, arguments);
        var id = IdOf(tag).With((ulong)op);
        var traits = TraitsOf(op, sort, tag as Symbol);
        int stamp = (tag as Symbol)?.Stamp ?? 0, height = 0;
        long size = 1, weight = 1;
        foreach (var argument in arguments)
        {
            id = id.With(argument.Id);
            traits |= argument.Traits;
            stamp = Math.Max(stamp, argument.Stamp);
            height = Math.Max(height, argument.Height);
            size += argument.Size;
            weight += argument.Sort == Sort.Heap ? 1 : argument.Weight;
        }
        (Id, Traits, Stamp, Size) = (id, traits, stamp, (int)Math.Min(size, 1 << 30));
        Weight = (int)Math.Min(weight, 1 << 30);
        Height = op == Op.Forall ? Math.Max(height + 1, (int)tag!) : height;
    }

    public Op Op { get; }

    public Sort Sort { get; }

    public object? Tag { get; }

    public IReadOnlyList<Term> Arguments => Parts;

    public Fingerprint Id { get; }

    /// <summary>What occurs anywhere in it.</summary>
    public Traits Traits { get; }

    /// <summary>The stamp of its youngest symbol.</summary>
    public int Stamp { get; }

    /// <summary>Its size as a tree.</summary>
    public int Size { get; }

    /// <summary>Its size as a tree in which a heap is a leaf.</summary>
    public int Weight { get; }

    /// <summary>How deep its quantifiers nest.</summary>
    public int Height { get; }

    public Symbol? Symbol => Tag as Symbol;

    public BigInteger? Number => Op == Op.Number ? (BigInteger)Tag! : null;

    public bool IsTrue => Op == Op.True;

    public bool IsFalse => Op == Op.False;

    /// <summary>The arguments, for the loops that are hot enough to feel an interface call.</summary>
    internal Term[] Parts { get; }

    /// <summary>Boxed, since few terms are ever asked.</summary>
    internal object? Bounds { get; set; }

    /// <summary>Keeps the result of <see cref="Terms.Unfold"/> for a read, and of <see cref="Rewriter.Open"/> for a quantifier.</summary>
    internal object? Derived { get; set; }

    internal bool BoundsAreKnown { get; set; }

    public Term this[int index] => Parts[index];

    public static implicit operator Term(int number) => Terms.Number(number);

    public static implicit operator Term(BigInteger number) => Terms.Number(number);

    public static implicit operator Term(Symbol symbol) => symbol.Term;

    public static Term operator +(Term left, Term right) => new LinearSum().Add(Terms.AsInt(left), 1).Add(Terms.AsInt(right), 1).ToTerm();

    public static Term operator -(Term left, Term right) => new LinearSum().Add(Terms.AsInt(left), 1).Add(Terms.AsInt(right), -1).ToTerm();

    public static Term operator -(Term operand) => Terms.Multiply(-1, operand);

    public static Term operator *(Term left, Term right) => Terms.Multiply(left, right);

    public static Term operator &(Term left, Term right) => Terms.And(left, right);

    public static Term operator |(Term left, Term right) => Terms.Or(left, right);

    public static Term operator !(Term operand) => Terms.Not(operand);

    public static Term operator <=(Term left, Term right) => Terms.AtMost(left, right);

    public static Term operator >=(Term left, Term right) => Terms.AtMost(right, left);

    public static Term operator <(Term left, Term right) => Terms.NonPositive(new LinearSum().Add(Terms.AsInt(left), 1).Add(Terms.AsInt(right), -1).Plus(1));

    public static Term operator >(Term left, Term right) => right < left;

    public bool Has(Traits traits) => (Traits & traits) != 0;

    public bool Is(SymbolKind kind) => Op == Op.Apply && Symbol!.Kind == kind;

    [MethodImpl(Hot.Path)]
    public bool Equals(Term? other) => other is not null && Id == other.Id;

    public override bool Equals(object? obj) => Equals(obj as Term);

    [MethodImpl(Hot.Path)]
    public override int GetHashCode() => Id.GetHashCode();

    public override string ToString() => TermPrinter.Print(this);

    /// <summary>Each different subterm once, parents first, as far as <paramref name="enter"/> lets the walk go.</summary>
    public IEnumerable<Term> Subterms(Func<Term, bool>? enter = null) => Parts.Length == 0 ? [this] : Walk(enter);

    public IReadOnlyList<Term> Conjuncts() => Op == Op.And ? Arguments : IsTrue ? [] : [this];

    internal static Term Make(Op op, Sort sort, object? tag, params Term[] arguments) => new(op, sort, tag, arguments);

    private IEnumerable<Term> Walk(Func<Term, bool>? enter)
    {
        var seen = new HashSet<Fingerprint> { Id };
        var pending = new Stack<Term>();
        pending.Push(this);
        while (pending.Count > 0)
        {
            var term = pending.Pop();
            yield return term;
            if (term.Parts.Length > 0 && enter?.Invoke(term) != false) term.PushUnseenParts(pending, seen);
        }
    }

    [MethodImpl(Hot.Path)]
    private void PushUnseenParts(Stack<Term> pending, HashSet<Fingerprint> seen)
    {
        for (int i = Parts.Length - 1; i >= 0; i--)
            if (seen.Add(Parts[i].Id)) pending.Push(Parts[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Traits TraitsOf(Op op, Sort sort, Symbol? symbol) => (sort == Sort.Heap ? Traits.Heap : Traits.None) | op switch
    {
        Op.Forall => Traits.Quantifier,
        Op.Wrap => Traits.Wrap,
        Op.Ite => Traits.Ite,
        _ => symbol?.Kind switch
        {
            SymbolKind.Variable or SymbolKind.Temporary => Traits.Variable,
            SymbolKind.Bound => Traits.Bound,
            SymbolKind.Unknown => Traits.Unknown,
            SymbolKind.Defined => Traits.Defined,
            _ => Traits.None,
        },
    };

    [MethodImpl(Hot.Path)]
    private static Fingerprint IdOf(object? tag) => tag switch
    {
        null => default,
        Symbol symbol => symbol.Id,
        BigInteger number => Fingerprint.Of(number),
        int height => Fingerprint.Of((ulong)height),
        Region region => region.Id,
        WriteSet writes => writes.Id,
        Wrapping wrapping => Fingerprint.Of(wrapping.Range.Min).With(Fingerprint.Of(wrapping.Range.Max)).With(wrapping.IsNear ? 1UL : 0UL),
        FloatOperation operation => Fingerprint.Of((ulong)operation.Op).With((ulong)operation.Format),
        RuntimeType type => Fingerprint.Of(type.Name),
        string text => Fingerprint.Of(text).With(1),
        double number => Fingerprint.Of(unchecked((ulong)BitConverter.DoubleToInt64Bits(number))).With(2),
        decimal number => Fingerprint.Of(number.ToString(CultureInfo.InvariantCulture)).With(3),
        _ => throw new ArgumentException($"A term cannot hold a {tag.GetType().Name}.", nameof(tag)),
    };
}

/// <param name="IsNear">Whether the number is at most one whole range outside, which makes for a far cheaper formula.</param>
public sealed record Wrapping(Interval Range, bool IsNear);

public enum FloatFormat { Single, Double, Decimal }

public enum FloatOp { Add, Subtract, Multiply, Divide, Remainder, Negate, FromInteger, Convert, Truncate, Less, AtMost, Equal, IsNaN, IsFinite }

/// <summary>An operation on floating-point or decimal values. The format is that of the result, or else of the operands.</summary>
public sealed record FloatOperation(FloatOp Op, FloatFormat Format);
