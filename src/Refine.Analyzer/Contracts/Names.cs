using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>Resolves the names of types and members in a predicate from symbols alone, so that it means the same when read from metadata.</summary>
internal sealed class Names(World world, Scope scope)
{
    private static readonly string[] CommonNamespaces = ["System", "System.Collections.Generic", "System.Collections.Immutable", "System.Numerics", "Refine"];

    public static SpecialType SpecialTypeOf(PredefinedTypeSyntax type) => type.Keyword.Kind() switch
    {
        SyntaxKind.BoolKeyword => SpecialType.System_Boolean,
        SyntaxKind.ByteKeyword => SpecialType.System_Byte,
        SyntaxKind.SByteKeyword => SpecialType.System_SByte,
        SyntaxKind.ShortKeyword => SpecialType.System_Int16,
        SyntaxKind.UShortKeyword => SpecialType.System_UInt16,
        SyntaxKind.IntKeyword => SpecialType.System_Int32,
        SyntaxKind.UIntKeyword => SpecialType.System_UInt32,
        SyntaxKind.LongKeyword => SpecialType.System_Int64,
        SyntaxKind.ULongKeyword => SpecialType.System_UInt64,
        SyntaxKind.CharKeyword => SpecialType.System_Char,
        SyntaxKind.FloatKeyword => SpecialType.System_Single,
        SyntaxKind.DoubleKeyword => SpecialType.System_Double,
        SyntaxKind.DecimalKeyword => SpecialType.System_Decimal,
        SyntaxKind.StringKeyword => SpecialType.System_String,
        _ => SpecialType.System_Object,
    };

    /// <summary>The closest of some names, if one is close enough to be what was meant.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) => known.Where(candidate => candidate.Length > 0 && SyntaxFacts.IsValidIdentifier(candidate))
        .Select(candidate => (candidate, Distance: Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant()))).Where(pair => pair.Distance <= Math.Max(1, Math.Max(name.Length, pair.candidate.Length) / 2))
        .OrderBy(pair => pair.Distance).Select(pair => pair.candidate).FirstOrDefault();

    public static IEnumerable<ISymbol> MembersOf(ITypeSymbol? type, string name) =>
        (type as INamedTypeSymbol)?.TupleElements is { IsDefault: false } elements && elements.FirstOrDefault(element => element.Name == name) is { } named ? [named] : type.AndSupertypes().SelectMany(super => super.GetMembers(name));

    /// <summary>The types whose static members and nested types are in scope.</summary>
    public IEnumerable<ITypeSymbol> Enclosing() => new[] { scope.Member, scope.Annotation?.Owner, scope.Annotation?.Alias }.OfType<ISymbol>().SelectMany(Scopes.Around).OfType<ITypeSymbol>();

    public INamespaceOrTypeSymbol? Resolve(ExpressionSyntax syntax) => syntax switch
    {
        PredefinedTypeSyntax keyword => world.Compilation.GetSpecialType(SpecialTypeOf(keyword)),
        NullableTypeSyntax nullable => Resolve(nullable.ElementType) is ITypeSymbol { IsValueType: true } value ? world.Compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(value) : Resolve(nullable.ElementType),
        ArrayTypeSyntax array => Resolve(array.ElementType) is ITypeSymbol element ? array.RankSpecifiers.Aggregate(element, (inner, rank) => world.Compilation.CreateArrayTypeSymbol(inner, rank.Rank)) : null,
        TupleTypeSyntax tuple => All(tuple.Elements.Select(part => part.Type)) is { } parts ? world.Compilation.CreateTupleTypeSymbol(ImmutableArray.Create(parts), tuple.Elements.Select(part => part.Identifier.Value as string).ToImmutableArray()) : null,
        QualifiedNameSyntax qualified => Within(Resolve(qualified.Left), qualified.Right),
        MemberAccessExpressionSyntax member => Within(Resolve(member.Expression), member.Name),
        AliasQualifiedNameSyntax global => Within(world.Compilation.GlobalNamespace, global.Name),
        SimpleNameSyntax name => TypeArgument(name) ?? Containers().Select(container => Within(container, name)).FirstOrDefault(found => found is not null)
            ?? Construct(SignatureTypes().SelectMany(Scopes.Around).OfType<INamedTypeSymbol>().FirstOrDefault(type => type.Name == name.Identifier.ValueText && type.Arity == name.Arity)?.OriginalDefinition, name),
        _ => null,
    };

    private static int Distance(string left, string right)
    {
        int[] row = [.. Enumerable.Range(0, right.Length + 1)];
        for (int i = 1; i <= left.Length && i < 100; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= right.Length; j++)
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (left[i - 1] == right[j - 1] ? 0 : 1)));
        }
        return row[right.Length];
    }

    private ITypeSymbol[]? All(IEnumerable<TypeSyntax> types) => types.Select(Resolve).ToArray() is var all && all.All(type => type is ITypeSymbol) ? [.. all.Cast<ITypeSymbol>()] : null;

    private ITypeSymbol? TypeArgument(SimpleNameSyntax name)
    {
        // An inherited or specified annotation may have its own names for the method's type parameters.
        var own = scope.Annotation?.Owner is IMethodSymbol owner && scope.Member is IMethodSymbol method && owner.Arity == method.Arity ? owner.TypeParameters.Zip(method.TypeArguments, (parameter, argument) => (parameter, argument)) : [];
        var around = new[] { scope.Member, scope.This?.Type }.Concat(scope.This?.Type.AndBases() ?? []).OfType<ISymbol>().SelectMany(Scopes.Around).SelectMany(outer => outer switch
        {
            IMethodSymbol generic => generic.TypeParameters.Zip(generic.TypeArguments, (parameter, argument) => (parameter, argument)),
            INamedTypeSymbol generic => generic.TypeParameters.Zip(generic.TypeArguments, (parameter, argument) => (parameter, argument)),
            _ => [],
        });
        return own.Concat(around).FirstOrDefault(pair => pair.parameter.Name == name.Identifier.ValueText).argument;
    }

    private IEnumerable<ITypeSymbol> SignatureTypes()
    {
        var direct = (scope.Member as IMethodSymbol)?.Parameters.Select(parameter => parameter.Type) ?? [];
        return direct.Append(scope.Member.TypeOf()).Append(scope.Subject?.Type).Concat(scope.Locals.Values.Select(local => local.Type))
            .Concat(scope.Member is INamedTypeSymbol type ? type.GetMembers().Select(member => member.TypeOf()) : scope.Member.ContainingType?.GetMembers().Where(member => member is IFieldSymbol or IPropertySymbol).Select(member => member.TypeOf()) ?? []).SelectMany(Parts);

        static IEnumerable<ITypeSymbol> Parts(ITypeSymbol? type) => type switch
        {
            IArrayTypeSymbol array => Parts(array.ElementType),
            INamedTypeSymbol named => named.TypeArguments.SelectMany(Parts).Prepend(named),
            _ => [],
        };
    }

    private IEnumerable<INamespaceOrTypeSymbol?> Containers()
    {
        foreach (var type in Enclosing().SelectMany(Types.AndBases)) yield return type;
        foreach (var type in Enclosing())
            for (var space = type.ContainingNamespace; space is not null; space = space.ContainingNamespace) yield return world.Compilation.GetCompilationNamespace(space);
        foreach (var type in SignatureTypes().Where(type => type.ContainingNamespace is not null)) yield return world.Compilation.GetCompilationNamespace(type.ContainingNamespace);
        if (scope.Site is { SourceTree: { } tree } site)
            foreach (var import in world.ModelOf(tree).GetImportScopes(site.SourceSpan.Start).SelectMany(imports => imports.Imports)) yield return import.NamespaceOrType;
        foreach (string space in CommonNamespaces)
            yield return space.Split('.').Aggregate((INamespaceSymbol?)world.Compilation.GlobalNamespace, (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());
    }

    private INamespaceOrTypeSymbol? Within(INamespaceOrTypeSymbol? container, SimpleNameSyntax name) =>
        Construct(container?.GetTypeMembers(name.Identifier.ValueText, name.Arity).OrderByDescending(type => world.IsSource(type) || type.DeclaredAccessibility == Accessibility.Public).FirstOrDefault(), name)
        ?? (INamespaceOrTypeSymbol?)(container as INamespaceSymbol)?.GetMembers(name.Identifier.ValueText).OfType<INamespaceSymbol>().FirstOrDefault();

    private INamedTypeSymbol? Construct(INamedTypeSymbol? type, SimpleNameSyntax name) =>
        type is null || name is not GenericNameSyntax generic ? type : All(generic.TypeArgumentList.Arguments) is { } arguments ? type.ConstructedFrom.Construct(arguments) : null;
}
