namespace Refine.Analyzer.Semantics;

/// <summary>What some code may do, beside giving a result.</summary>
/// <param name="Anywhere">The regions that it may write in any object that it can reach.</param>
/// <param name="OnThis">The regions that it may write in its receiver only.</param>
/// <param name="Owned">The regions that it may write in collections that some object owns.</param>
/// <param name="Touched">The types with invariants whose members it may use.</param>
internal sealed record Effects(WriteSet Anywhere, WriteSet OnThis, WriteSet Owned, bool MayThrow, ImmutableHashSet<ISymbol> Touched)
{
    public static Effects None { get; } = new(WriteSet.None, WriteSet.None, WriteSet.None, false, ImmutableHashSet.Create<ISymbol>(SymbolEqualityComparer.Default));

    public static Effects Throwing { get; } = None with { MayThrow = true };

    public static Effects Unknown { get; } = Throwing with { Anywhere = WriteSet.All };

    public bool IsUnknown => Anywhere.Everything;

    public bool WritesNothing => Anywhere.IsEmpty && OnThis.IsEmpty && Owned.IsEmpty;

    public Effects Union(Effects other) => ReferenceEquals(other, None) ? this
        : new(Anywhere.Union(other.Anywhere), OnThis.Union(other.OnThis), Owned.Union(other.Owned), MayThrow || other.MayThrow, Touched.Union(other.Touched));

    /// <summary>The same, seen from code for which the receiver is just some object.</summary>
    public Effects Elsewhere() => OnThis.IsEmpty ? this : this with { Anywhere = Anywhere.Union(OnThis), OnThis = WriteSet.None };
}
