namespace Refine.Core.Logic;

/// <summary>The symbols that every layer knows the meaning of.</summary>
public static class Builtins
{
    /// <summary>The length of an array or a string.</summary>
    public static Symbol Length { get; } = new("Length", SymbolKind.Function) { Range = Interval.Lengths };

    /// <summary>(array, dimension)</summary>
    public static Symbol Extent { get; } = new("GetLength", SymbolKind.Function) { Range = Interval.Lengths };

    /// <summary>(row, column): one index for a place in an array of several dimensions.</summary>
    public static Symbol Position { get; } = new("position", SymbolKind.Function);

    /// <summary>(string, index)</summary>
    public static Symbol CharAt { get; } = new("charAt", SymbolKind.Function) { Range = Interval.Unsigned(16) };

    /// <summary>(left, right): a concatenation.</summary>
    public static Symbol Concat { get; } = new("concat", SymbolKind.Function);

    /// <summary>(dictionary, key): the key as the dictionary's comparer sees it.</summary>
    public static Symbol KeyClass { get; } = new("keyClass", SymbolKind.Function);

    /// <summary>(value, part): whether a sequence can yield the part.</summary>
    public static Symbol Yields { get; } = new("yields", SymbolKind.Function, Sort.Bool);

    /// <summary>(list, index): an element of an immutable list.</summary>
    public static Symbol Item { get; } = new("item", SymbolKind.Function);

    /// <summary>(arguments…): a predicate that is left open, to see where it is applied.</summary>
    public static Symbol Asked { get; } = new("asked", SymbolKind.Function, Sort.Bool);

    /// <summary>The awaited result of a task.</summary>
    public static Symbol Result { get; } = new("Result", SymbolKind.Function);

    /// <summary>Whether a task ends with a result. What is promised of it holds only then.</summary>
    public static Symbol Succeeds { get; } = new("succeeds", SymbolKind.Function, Sort.Bool);

    /// <summary>Whether a collection may show the contents of another.</summary>
    public static Symbol IsView { get; } = new("isView", SymbolKind.Function, Sort.Bool);

    /// <summary>(predicate, arguments…): a predicate parameter, or one that is to be inferred, applied.</summary>
    public static Symbol Holds { get; } = new("holds", SymbolKind.Function, Sort.Bool);

    /// <summary>(function, arguments…): the result of a pure delegate.</summary>
    public static Symbol Applied { get; } = new("applied", SymbolKind.Function);

    /// <summary>Which field of which object alone refers to a collection; null if none does.</summary>
    public static Symbol Owner { get; } = new("owner", SymbolKind.Function);

    /// <summary>A natural number that is smaller for the parts of a data value than for the value.</summary>
    public static Symbol Depth { get; } = new("depth", SymbolKind.Function) { IsNumber = true };

    /// <summary>The stamp from which other code can see an object.</summary>
    public static Symbol Published { get; } = new("published", SymbolKind.Function);

    /// <summary>The stamp at which an object was made.</summary>
    public static Symbol Born { get; } = new("born", SymbolKind.Function);

    /// <summary>The object in the condition of a blend.</summary>
    public static Symbol Each { get; } = new("each", SymbolKind.Function);

    /// <summary>What a place holds after a write that overlaps it in some unknown way.</summary>
    public static Symbol Garbled { get; } = new("garbled", SymbolKind.Function);

    public static Symbol Target { get; } = new("target", SymbolKind.Function) { IsPart = true };

    public static Symbol Offset { get; } = new("offset", SymbolKind.Function);

    public static Symbol SpanLength { get; } = new("spanLength", SymbolKind.Function) { IsNumber = true, Display = "Length" };

    public static Symbol Span { get; } = new("Span", SymbolKind.Constructor) { Selectors = [Target, Offset, SpanLength] };

    public static Symbol Value { get; } = new("Value", SymbolKind.Function) { IsPart = true };

    /// <summary>A nullable value that is not null.</summary>
    public static Symbol Some { get; } = new("Some", SymbolKind.Constructor) { Selectors = [Value] };

    /// <summary>(map, key): whether an immutable set or map holds the key.</summary>
    public static Symbol Member { get; } = new("Contains", SymbolKind.Function, Sort.Bool);

    /// <summary>(map, key)</summary>
    public static Symbol Lookup { get; } = new("lookup", SymbolKind.Function);

    public static Symbol MapSize { get; } = new("Count", SymbolKind.Function) { Range = Interval.Lengths };

    public static Symbol EmptyMap { get; } = new("Empty", SymbolKind.Function);

    /// <summary>(map, key, value)</summary>
    public static Symbol MapWith { get; } = new("SetItem", SymbolKind.Function);

    /// <summary>(map, key)</summary>
    public static Symbol MapWithout { get; } = new("Remove", SymbolKind.Function);

    /// <summary>(map, map): the second one wins.</summary>
    public static Symbol MapUnion { get; } = new("Union", SymbolKind.Function);

    /// <summary>(map, set, whether): the part of a map whose keys are in a set, or are not.</summary>
    public static Symbol MapPart { get; } = new("Part", SymbolKind.Function);

    public static Region Elements { get; } = new("elements", RegionKind.Element) { IsAddressable = true };

    public static Region Count { get; } = new("Count", RegionKind.Field) { IsNumber = true };

    /// <summary>Which keys a mutable dictionary or set holds.</summary>
    public static Region Keys { get; } = new("keys", RegionKind.Element);

    public static Region Values { get; } = new("values", RegionKind.Element);

    public static WriteSet Contents { get; } = WriteSet.Of(Elements, Count, Keys, Values);

    /// <summary>The object that holds the static fields.</summary>
    public static Term Statics { get; } = Terms.Number(-1);

    public static Term Null { get; } = Terms.Number(0);
}
