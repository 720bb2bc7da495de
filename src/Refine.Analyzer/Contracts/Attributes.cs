using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>One use of one of Refine's attributes, after aliases are replaced by what they stand for.</summary>
/// <param name="Kind">The attribute's name without its ending.</param>
internal sealed record Annotation(string Kind, IReadOnlyList<object?> Arguments)
{
    public const int DeepestNesting = 200;

    /// <summary>The predicate.</summary>
    public string Text => Arguments.Count > 0 ? Arguments[Arguments.Count - 1] as string ?? "" : "";

    /// <summary>Null if the predicate nests too deeply to parse.</summary>
    public ExpressionSyntax? Syntax => field ??= NestingOf(Text) > DeepestNesting ? null : SyntaxFactory.ParseExpression(Text);

    /// <summary>The attribute as the user wrote it.</summary>
    public SyntaxReference? Written { get; init; }

    /// <summary>The alias that it came from, if any. Its names resolve too.</summary>
    public INamedTypeSymbol? Alias { get; init; }

    /// <summary>The alias's arguments: a <see cref="Value"/> for a constant, an <see cref="ExpressionSyntax"/> to splice in.</summary>
    public ImmutableDictionary<string, object> AliasArguments { get; init; } = ImmutableDictionary<string, object>.Empty;

    /// <summary>The symbol from which its names resolve.</summary>
    public ISymbol? Owner { get; init; }

    /// <summary>What it calls the parameters: an override or a specification may have other names.</summary>
    public IReadOnlyList<string> ParameterNames { get; init; } = [];

    /// <summary>What it calls the refined value, beside <c>v</c>.</summary>
    public string? Subject { get; init; }

    /// <summary>What it calls the receiver, beside <c>this</c>.</summary>
    public string? Receiver { get; init; }

    public bool IsForeign { get; init; }

    public bool IsInherited { get; init; }

    /// <summary>The exception that a library member throws if it is broken.</summary>
    public string? Exception { get; init; }

    public Location Location => Written is null ? Location.None : Location.Create(Written.SyntaxTree, Written.Span);

    public bool IsAboutFunction => Kind is "Requires" or "Ensures" && Syntax is LambdaExpressionSyntax;

    /// <summary>Whether, on a value of some type, it speaks of mutable contents.</summary>
    public bool ReadsContents(ITypeSymbol? type) => type.ContainerOf() is Container.Array or Container.List or Container.Dictionary or Container.Set or Container.Span
        && Syntax?.DescendantNodesAndSelf().Any(node => node is ElementAccessExpressionSyntax or ListPatternSyntax || (node is SimpleNameSyntax name
            && (name.Identifier.Text is "All" or "Any" or "Contains" or "ContainsKey" || (name.Identifier.Text is "Count" or "Length" && type.ContainerOf() is not (Container.Array or Container.Span))))) == true;

    /// <summary>An upper bound on how deep the parser will recurse.</summary>
    private static int NestingOf(string text)
    {
        int depth = 0, deepest = 0, operators = 0;
        foreach (char c in text)
        {
            if (c is '(' or '[' or '{') deepest = Math.Max(deepest, ++depth);
            else if (c is ')' or ']' or '}') depth--;
            else if (c is '!' or '-' or '~' or '?' or '+' or '<' or '>' or '&' or '|' or '*' or '.' or '^') operators++;
        }
        return Math.Max(deepest, operators / 10);
    }
}

/// <summary>Reads attributes as annotations.</summary>
internal static class Attributes
{
    private const int DeepestAlias = 8;

    private static readonly ImmutableHashSet<string> Primitives = ImmutableHashSet.Create(
        "Refine", "Requires", "Ensures", "Invariant", "Predicate", "With", "Bound", "Writes", "Keeps", "Reflect", "Lemma", "Terminates", "Decreases", "Parametric", "Throws", "ThrowsIf", "NoThrow");

    public static AttributeData? Find(ISymbol symbol, string name) => symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(name + "Attribute", "Refine"));

    public static bool IsAlias(INamedTypeSymbol type) => type.AndBases().Any(super => super.Is("Attribute"));

    public static IEnumerable<Annotation> Read(ImmutableArray<AttributeData> attributes, World world) => attributes.IsEmpty ? [] : attributes.SelectMany(attribute => Read(attribute, world, 0));

    /// <summary>What an attribute class with the given constructor arguments stands for.</summary>
    public static IEnumerable<Annotation> Expand(INamedTypeSymbol type, IMethodSymbol? constructor, IReadOnlyList<object?> arguments, World world, int depth = 0)
    {
        string kind = type.Name.EndsWith("Attribute", StringComparison.Ordinal) ? type.Name.Substring(0, type.Name.Length - "Attribute".Length) : type.Name;
        if (Primitives.Contains(kind) && type.Is(type.Name, "Refine")) return [new(kind, arguments)];
        if (depth > DeepestAlias) return [];
        if (ForeignAnnotations.Translate(type, kind, arguments) is { } predicate) return [new("Refine", [predicate]) { IsForeign = true }];
        if (type.IsLibrary()) return [];
        var bindings = (constructor?.Parameters ?? ImmutableArray<IParameterSymbol>.Empty).Zip(arguments, (parameter, argument) => new KeyValuePair<string, object>(
            parameter.Name,
            Find(parameter, "Expression") is not null && new Annotation("Refine", [argument]).Syntax is { } spliced ? spliced : new Value(Types.Constant(argument) ?? Builtins.Null, parameter.Type))).ToImmutableDictionary();
        return type.AndBases().SelectMany(super => super.GetAttributes()).SelectMany(inner => Read(inner, world, depth + 1))
            .Select(annotation => annotation with { Alias = annotation.Alias ?? type, AliasArguments = bindings.SetItems(annotation.AliasArguments) });
    }

    private static IEnumerable<Annotation> Read(AttributeData attribute, World world, int depth) => attribute.AttributeClass is { TypeKind: not TypeKind.Error } type && attribute.AttributeConstructor is not null
        ? Expand(type, attribute.AttributeConstructor, [.. attribute.ConstructorArguments.SelectMany(Flatten), .. attribute.NamedArguments.Where(_ => type.IsLibrary()).Select(named => (object)(named.Key, named.Value.Kind == TypedConstantKind.Array ? null : named.Value.Value))], world, depth)
            .Select(annotation => annotation with { Written = attribute.ApplicationSyntaxReference })
        : [];

    private static IEnumerable<object?> Flatten(TypedConstant constant) => constant.Kind != TypedConstantKind.Array ? [constant.Value] : constant.IsNull ? [] : constant.Values.SelectMany(Flatten);
}
