namespace Refine.Analyzer.Semantics;

/// <summary>How a type holds its elements.</summary>
internal enum Container { None, Array, Text, Span, List, Dictionary, Set, Immutable, Sequence, Map, Data }

/// <summary>What the logic makes of each C# type.</summary>
internal static class Types
{
    public static string FullName(this ITypeSymbol? type) => type is INamedTypeSymbol { ContainingNamespace: { } space } named
        ? $"{(named.ContainingType?.FullName() ?? NameOf(space))}.{named.Name}" : "";

    public static bool Is(this ITypeSymbol? type, string name, string space = "System") => type?.Name == name && type.ContainingType is null && IsNamed(type.ContainingNamespace, space, space.Length);

    /// <summary>Whether a namespace is named by the start of a text. It is asked too often to build the name.</summary>
    private static bool IsNamed(INamespaceSymbol? space, string text, int end) => space is { IsGlobalNamespace: false, Name: var name } && end - name.Length is >= 0 and var start && string.CompareOrdinal(text, start, name, 0, name.Length) == 0
        && (start == 0 ? space.ContainingNamespace.IsGlobalNamespace : text[start - 1] == '.' && IsNamed(space.ContainingNamespace, text, start - 1));

    private static bool IsInSystem(INamespaceSymbol? space) => space is { IsGlobalNamespace: false } && (space.ContainingNamespace.IsGlobalNamespace ? space.Name == "System" : IsInSystem(space.ContainingNamespace));

    public static string NameOf(INamespaceSymbol space) => space.ContainingNamespace is { IsGlobalNamespace: false } outer ? $"{NameOf(outer)}.{space.Name}" : space.Name;

    public static ITypeSymbol? Argument(this ITypeSymbol? type, int index = 0) => type is INamedTypeSymbol named && index < named.TypeArguments.Length ? named.TypeArguments[index] : null;

    public static bool IsBool(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsBig(this ITypeSymbol? type) => type.Is("BigInteger", "System.Numerics");

    public static bool IsInteger(this ITypeSymbol? type) => type.Range() is not null || type.IsBig();

    public static bool IsNumeric(this ITypeSymbol? type) => type.IsInteger() || type.Format() is not null;

    public static bool IsSpan(this ITypeSymbol? type) => type.Is("Span") || type.Is("ReadOnlySpan");

    public static bool IsNullable(this ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static bool IsDelegate(this ITypeSymbol? type) => type?.TypeKind == TypeKind.Delegate;

    public static bool IsTask(this ITypeSymbol? type) => type.Is("Task", "System.Threading.Tasks") || type.Is("ValueTask", "System.Threading.Tasks");

    public static bool IsTuple(this ITypeSymbol? type) => type?.IsTupleType == true || type.Is("KeyValuePair", "System.Collections.Generic");

    public static bool IsExtensionBlock(this ITypeSymbol? type) => (int?)type?.TypeKind == 14;

    public static ITypeSymbol? Unwrapped(this ITypeSymbol? type) => type.IsNullable() ? type.Argument() : type;

    public static Sort Sort(this ITypeSymbol? type) => type.IsBool() ? Core.Logic.Sort.Bool : Core.Logic.Sort.Int;

    public static bool IsInSource(this ISymbol symbol, Compilation compilation) => Same(symbol.ContainingAssembly, compilation.Assembly);

    public static bool Same(ISymbol? left, ISymbol? right) => SymbolEqualityComparer.Default.Equals(left, right);

    public static bool SameDefinition(ISymbol? left, ISymbol? right) => Same(left?.OriginalDefinition, right?.OriginalDefinition);

    public static INamedTypeSymbol Outermost(this ISymbol symbol) => symbol.ContainingType is { } outer ? outer.Outermost() : (INamedTypeSymbol)symbol.OriginalDefinition;

    public static IEnumerable<INamedTypeSymbol> AndBases(this ITypeSymbol? type)
    {
        for (var next = type as INamedTypeSymbol ?? type?.BaseType; next is not null; next = next.BaseType) yield return next;
    }

    public static IEnumerable<INamedTypeSymbol> AndSupertypes(this ITypeSymbol? type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.SelectMany(AndSupertypes)
        : type.AndBases().Concat(type?.AllInterfaces ?? ImmutableArray<INamedTypeSymbol>.Empty);

    public static Interval? Range(this ITypeSymbol? type) => ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type)?.SpecialType switch
    {
        SpecialType.System_SByte => Ranges[0],
        SpecialType.System_Byte => Ranges[1],
        SpecialType.System_Int16 => Ranges[2],
        SpecialType.System_UInt16 or SpecialType.System_Char => Ranges[3],
        SpecialType.System_Int32 => Ranges[4],
        SpecialType.System_UInt32 => Ranges[5],
        SpecialType.System_Int64 or SpecialType.System_IntPtr => Ranges[6],
        SpecialType.System_UInt64 or SpecialType.System_UIntPtr => Ranges[7],
        SpecialType.None when type.Is("Int128") => Ranges[8],
        SpecialType.None when type.Is("UInt128") => Ranges[9],
        _ => null,
    };

    public static FloatFormat? Format(this ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Single => FloatFormat.Single,
        SpecialType.System_Double => FloatFormat.Double,
        SpecialType.System_Decimal => FloatFormat.Decimal,
        _ => null,
    };

    /// <summary>Whether its values can lead to no mutable object and no code.</summary>
    public static bool IsInert(this ITypeSymbol? type) => type switch
    {
        null => true,
        _ when type.IsNumeric() || type.IsBool() || type.IsString() || type.SpecialType == SpecialType.System_Void => true,
        INamedTypeSymbol named when named.IsNullable() || named.IsTuple() => named.TypeArguments.All(IsInert),
        _ => type.IsLibrary() && type.FullName() is "System.DateTime" or "System.TimeSpan" or "System.DateTimeOffset" or "System.DateOnly" or "System.TimeOnly" or "System.Guid" or "System.Index" or "System.Range"
            or "System.Type" or "System.Uri" or "System.Version" or "System.TimeZoneInfo" or "System.Text.Rune" or "System.Globalization.CultureInfo" or "System.Half",
    };

    /// <summary>What memory holds, as far as the runtime tells it apart: an <c>int[]</c> can be cast to <c>uint[]</c>, a <c>string[]</c> to <c>object[]</c>.</summary>
    public static string? Storage(this ITypeSymbol? type) => type switch
    {
        null or ITypeParameterSymbol { IsReferenceType: false } or { TypeKind: TypeKind.Error } => null,
        { IsReferenceType: true } => "reference",
        _ when type.Range() is { } range => FormattableString.Invariant($"integer of {range.Size}"),
        _ when type.IsBool() || type.Format() is not null || type.IsBig() || type.IsSpan() => type.Name,
        _ => Region.Struct,
    };

    public static Region Elements(ITypeSymbol? element) => new(Builtins.Elements.Name, RegionKind.Element, element.Storage()) { IsAddressable = true, IsNumber = element.IsInteger() };

    public static Region Pointer(ITypeSymbol? target) => new("*", RegionKind.Pointer, target.Storage()) { IsAddressable = true, IsNumber = target.IsInteger() };

    public static ITypeSymbol? Implements(this ITypeSymbol? type, params string[] names) =>
        type.AndSupertypes().FirstOrDefault(super => super.Arity > 0 && names.Contains(super.Name) && super.Is(super.Name, "System.Collections.Generic"));

    public static ITypeSymbol? ElementType(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol array ? array.ElementType : type.IsSpan() ? type.Argument()
        : type.Is("StringBuilder", "System.Text") ? type!.GetMembers("this[]").OfType<IPropertySymbol>().FirstOrDefault()?.Type
        : type.Implements("IEnumerable", "IAsyncEnumerable").Argument();

    public static bool IsLibrary(this ITypeSymbol? type) => IsInSystem(type?.ContainingNamespace) && type!.DeclaringSyntaxReferences.IsEmpty;

    public static Container ContainerOf(this ITypeSymbol? type) => type switch
    {
        null => Container.None,
        IArrayTypeSymbol or { SpecialType: SpecialType.System_Array } => Container.Array,
        _ when type.IsString() => Container.Text,
        { SpecialType: >= SpecialType.System_Object and <= SpecialType.System_UIntPtr } or { TypeKind: TypeKind.Enum or TypeKind.Delegate } => Container.None,
        _ when type.IsSpan() => Container.Span,
        _ when type.Is("StringBuilder", "System.Text") => Container.List,
        _ when type.Is("ImmutableHashSet", "System.Collections.Immutable") || type.Is("ImmutableDictionary", "System.Collections.Immutable") => type.IsStatic ? Container.None : Container.Map,
        _ when type.ElementType() is null => Container.None,
        _ when !type.IsLibrary() && type.TypeKind != TypeKind.TypeParameter && type.TypeKind != TypeKind.Interface && !type.AndBases().Any(IsPlainCollection) => Container.Sequence,
        _ when type.Name.StartsWith("Immutable", StringComparison.Ordinal) && type.Is(type.Name, "System.Collections.Immutable") && type.Implements("IDictionary", "ISet") is null => Container.Immutable,
        _ when type.Implements("IDictionary", "IReadOnlyDictionary") is not null => Container.Dictionary,
        _ when type.Implements("ISet", "IReadOnlySet") is not null => Container.Set,
        _ when type.Implements("IList", "IReadOnlyList") is not null || type.Name is "Stack" or "Queue" => Container.List,
        _ => Container.Sequence,
    };

    /// <summary>Whether it holds contents of its own, and never shows those of another collection.</summary>
    public static bool IsPlainCollection(this ITypeSymbol? type) => type is IArrayTypeSymbol || (type.IsLibrary() && type!.Name is "List" or "Dictionary" or "HashSet" or "Stack" or "Queue" or "SortedSet" or "SortedList" or "SortedDictionary" or "LinkedList" or "StringBuilder");

    /// <summary>Whether going through it may run any code.</summary>
    public static bool IsLazy(this ITypeSymbol? type) => type.ContainerOf() is Container.Sequence or Container.None
        && !(type.IsLibrary() && (type.Implements("IReadOnlyCollection", "ICollection") is not null || type!.Name is "IGrouping"));

    public static bool Mentions(this ITypeSymbol? type, ITypeParameterSymbol parameter) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.Mentions(parameter),
        INamedTypeSymbol named => named.TypeArguments.Any(argument => argument.Mentions(parameter)) || named.ContainingType.Mentions(parameter),
        _ => Same(type, parameter),
    };

    public static RuntimeType Runtime(ITypeSymbol type) =>
        new(KeyOf(type), type.IsSealed || type.IsValueType, type.AndSupertypes().Select(KeyOf).ToImmutableHashSet());

    /// <summary>A name that is the same for all constructions of a type, and for no other type.</summary>
    public static string KeyOf(ITypeSymbol type) => type is INamedTypeSymbol named
        ? $"{(named.ContainingType is { } outer ? KeyOf(outer) : $"{named.ContainingAssembly?.Name}:{(named.ContainingNamespace is { } space ? NameOf(space) : "")}")}.{named.MetadataName}"
        : type.ToDisplayString();

    /// <summary>A name that is the same for just those types that the runtime takes for the same; null if it depends on a type argument.</summary>
    public static string? ClosedKeyOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => ClosedKeyOf(array.ElementType) is { } element ? element + "[]" : null,
        INamedTypeSymbol { ContainingType: null or { IsGenericType: false }, IsAnonymousType: false, TypeKind: not TypeKind.Error } named =>
            named.TypeArguments.Select(ClosedKeyOf).ToList() is var arguments && arguments.Contains(null) ? null : $"{named.MetadataName}<{string.Join(",", arguments)}>",
        _ => null,
    };

    public static Term? Constant(object? value) => value switch
    {
        null => Builtins.Null,
        bool truth => Truth(truth),
        string text => Literal(text),
        char character => Number(character),
        float number => Literal((double)number),
        double number => Literal(number),
        decimal number => Literal(number),
        ulong number => Number(number),
        sbyte or byte or short or ushort or int or uint or long => Number(System.Convert.ToInt64(value, null)),
        _ => null,
    };

    private static readonly Interval[] Ranges = [.. new[] { 8, 16, 32, 64, 128 }.SelectMany(bits => new[] { Interval.Signed(bits), Interval.Unsigned(bits) })];
}

/// <summary>A term with the static type of the expression that it stands for.</summary>
internal readonly record struct Value(Term Term, ITypeSymbol? Type);
