namespace Refine.Analyzer.Semantics;

/// <summary><c>ImmutableHashSet</c> and <c>ImmutableDictionary</c> are the logic's sets and maps.</summary>
internal static class Maps
{
    /// <summary>The meaning of a call, or null if the logic has none for it.</summary>
    public static Term? Call(ITypeSymbol type, string name, Term map, IReadOnlyList<Value> arguments, int depth)
    {
        var key = Collections.NewBound(depth);
        bool isKeyed = Collections.IsKeyed(type), takesMap = arguments.Count == 1 && Types.SameDefinition(arguments[0].Type, type);
        var first = arguments.Count > 0 ? arguments[0].Term : map;
        return (name, arguments.Count) switch
        {
            ("Contains", 1) when !isKeyed => Has(map, first),
            ("ContainsKey", 1) => Has(map, first),
            ("Add", 1) => Apply(Builtins.MapWith, map, first, 0),
            ("SetItem", 2) => Apply(Builtins.MapWith, map, first, arguments[1].Term),
            ("Remove", 1) => Apply(Builtins.MapWithout, map, first),
            ("Clear", 0) => Builtins.EmptyMap.Term,
            ("Union" or "SetItems", 1) when takesMap => Apply(Builtins.MapUnion, map, first),
            ("Intersect" or "Except", 1) when takesMap => Apply(Builtins.MapPart, map, first, name == "Intersect" ? 1 : 0),
            ("get_IsEmpty", 0) => Forall([key], !Has(map, key)),
            ("IsSubsetOf", 1) when takesMap => Includes(first, map),
            ("IsSupersetOf", 1) when takesMap => Includes(map, first),
            ("SetEquals", 1) when takesMap => Includes(first, map) & Includes(map, first),
            ("Overlaps", 1) when takesMap => Exists([key], Has(map, key) & Has(first, key)),
            _ => null,
        };

        static Term Has(Term set, Term element) => Apply(Builtins.Member, set, element);

        Term Includes(Term larger, Term smaller) => Forall([key], Implies(Has(smaller, key), Has(larger, key)));
    }
}
