namespace Refine.Analyzer.Running;

/// <summary>The types of the running .NET that stand for those of the compilation.</summary>
internal static class NativeTypes
{
    private static readonly Type[] Plain =
    [
        typeof(string), typeof(bool), typeof(char), typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long), typeof(ulong), typeof(float), typeof(double), typeof(decimal), typeof(BigInteger),
        typeof(DateTime), typeof(TimeSpan), typeof(DayOfWeek), typeof(DateTimeKind), typeof(StringComparison), typeof(StringSplitOptions), typeof(MidpointRounding), typeof(SeekOrigin),
    ];

    private static readonly Type[] WithMembers =
    [
        .. Plain, typeof(Math), typeof(BitConverter), typeof(Convert), typeof(Array), typeof(Enumerable), typeof(Random), typeof(Stream), typeof(MemoryStream),
        typeof(List<>), typeof(ImmutableList), typeof(ImmutableList<>), typeof(ImmutableArray), typeof(ImmutableArray<>), typeof(ImmutableArrayExtensions),
    ];

    private static readonly Dictionary<string, Type> Runnable = WithMembers.ToDictionary(type => type.FullName);

    private static readonly Dictionary<string, Type> Known = WithMembers.Concat(
        [typeof(IEnumerable<>), typeof(IOrderedEnumerable<>), typeof(Func<>), typeof(Func<,>), typeof(Func<,,>), typeof(Action<>), typeof(Predicate<>), typeof(Comparison<>), typeof(Converter<,>)]).ToDictionary(type => type.FullName);

    public static bool CanRun(INamedTypeSymbol type) => type.IsLibrary() && type.ContainingType is null && Runnable.ContainsKey(NameOf(type));

    /// <summary>Null if values of the type cannot be handed to the library.</summary>
    public static Type? Of(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.Rank == 1 ? OfArgument(array.ElementType)?.MakeArrayType() : null,
        INamedTypeSymbol { ContainingType: null } named when named.IsLibrary() && Known.TryGetValue(NameOf(named), out var known) =>
            named.Arity == 0 ? known : named.TypeArguments.Select(OfArgument).ToArray() is var arguments && arguments.Contains(null) ? null : known.MakeGenericType(arguments),
        // The library treats these in ways of its own.
        _ when type.IsNullable() || type.IsRefLikeType || (type.IsLibrary() && !type.IsTuple() && type.TypeKind != TypeKind.TypeParameter) => null,
        _ => typeof(NativeValues.Held),
    };

    /// <summary>An element that is itself a collection or a function is handed over as it is, so that it stays the same object.</summary>
    public static Type? OfArgument(ITypeSymbol type) => Of(type) is var own && (own is null || Plain.Contains(own)) ? own : typeof(NativeValues.Held);

    private static string NameOf(INamedTypeSymbol type) => $"{Types.NameOf(type.ContainingNamespace)}.{type.MetadataName}";
}
