namespace Refine.Analyzer.Contracts;

/// <summary>The size and the contents of each kind of collection, as terms.</summary>
internal static class Collections
{
    public static Term Span(Term target, Term offset, Term length) => Apply(Builtins.Span, target, offset, length);

    public static Term Slice(Value source, Term start, Term length) => source.Type.IsSpan()
        ? Span(Apply(Builtins.Target, source.Term), Apply(Builtins.Offset, source.Term) + start, length)
        : Span(source.Term, start, length);

    public static Term Count(Value collection, Term heap) => collection.Type.ContainerOf() switch
    {
        Container.Array or Container.Text or Container.Immutable => Length(collection.Term),
        Container.Span => Apply(Builtins.SpanLength, collection.Term),
        Container.Map => Apply(Builtins.MapSize, collection.Term),
        _ when collection.Type.Is("IGrouping", "System.Linq") => Length(collection.Term),
        _ when collection.Type is { IsValueType: true } type && type.IsLibrary() && type.Name is "Memory" or "ReadOnlyMemory" or "ArraySegment" => Length(collection.Term),
        _ => Select(Builtins.Count, heap, collection.Term),
    };

    public static Term At(Value collection, Term index, Term heap) => collection.Type.ContainerOf() switch
    {
        Container.Text => Apply(Builtins.CharAt, collection.Term, index),
        Container.Span => Select(Types.Elements(collection.Type.ElementType()), heap, Apply(Builtins.Target, collection.Term), Apply(Builtins.Offset, collection.Term) + index),
        Container.Immutable => Apply(Builtins.Item, collection.Term, index),
        Container.Map => Apply(Builtins.Lookup, collection.Term, index),
        Container.Dictionary => Select(Builtins.Values, heap, collection.Term, KeyOf(collection, index)),
        _ => Select(Types.Elements(collection.Type.ElementType()), heap, collection.Term, index),
    };

    public static Term HasKey(Value collection, Term key, Term heap) => collection.Type.ContainerOf() == Container.Map
        ? Apply(Builtins.Member, collection.Term, key)
        : AsBool(Select(Builtins.Keys, heap, collection.Term, KeyOf(collection, key)));

    public static bool IsIndexed(ITypeSymbol? type) => type.ContainerOf() is Container.Array or Container.Text or Container.Span or Container.List && type is not IArrayTypeSymbol { Rank: > 1 };

    public static bool IsKeyed(ITypeSymbol? type) => type.ContainerOf() is Container.Dictionary || (type.ContainerOf() == Container.Map && type.Argument(1) is not null);

    public static ITypeSymbol? KeyType(ITypeSymbol? type) => IsKeyed(type) ? type.ElementType().Argument(0) : type.ElementType();

    public static ITypeSymbol? ItemType(ITypeSymbol? type) => IsKeyed(type) ? type.ElementType().Argument(1) : type.ElementType();

    /// <summary>The n-th element of a collection, for any n that meets the guard. Every element is one of these.</summary>
    public static (Term Guard, Term Element) Element(Value collection, Term n, Term heap)
    {
        if (IsIndexed(collection.Type)) return (0 <= n & n < Count(collection, heap), At(collection, n, heap));
        if (collection.Type is IArrayTypeSymbol) return (True, At(collection, n, heap));
        if (IsKeyed(collection.Type)) return (HasKey(collection, n, heap), Apply(Layouts.Tuple(2).Constructor, n, At(collection, n, heap)));
        return collection.Type.ContainerOf() is Container.Map or Container.Set ? (HasKey(collection, n, heap), n) : (Apply(Builtins.Yields, collection.Term, n) & (collection.Type.ContainerOf() == Container.Immutable ? Length(collection.Term) > 0 : !IsNull(collection.Term)), n);
    }

    public static Symbol NewBound(int depth) => new(FormattableString.Invariant($"q{depth}"), SymbolKind.Bound);

    /// <summary>A mutable collection's comparer is unknown, so keys that differ may be one key to it.</summary>
    private static Term KeyOf(Value collection, Term key) => Apply(Builtins.KeyClass, collection.Term, key);
}
