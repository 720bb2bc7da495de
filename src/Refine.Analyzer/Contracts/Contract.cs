using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>The refined signature of a method: what is written on it, what it inherits, or what a specification says.</summary>
internal sealed class Contract(int arity)
{
    /// <summary>The annotations of each parameter.</summary>
    public List<Annotation>[] Parameters { get; } = [.. Enumerable.Range(0, arity).Select(_ => new List<Annotation>())];

    public List<Annotation> Result { get; } = [];

    public List<Annotation> Requires { get; } = [];

    public List<Annotation> Ensures { get; } = [];

    public List<Annotation> Predicates { get; } = [];

    public List<Annotation> Bounds { get; } = [];

    public List<Annotation> ThrowsIf { get; } = [];

    public List<Annotation> Decreases { get; } = [];

    /// <summary>Preconditions that an override adds to those it inherits. They are checked to ask no more.</summary>
    public List<(Annotation Annotation, int Position)> ExtraDemands { get; } = [];

    /// <summary>Null if the effects are not written down.</summary>
    public List<WriteTarget>? Writes { get; set; }

    /// <summary>The positions of the arguments that it may keep; the receiver is at -1.</summary>
    public HashSet<int> Kept { get; } = [];

    public HashSet<int> Parametric { get; } = [];

    public HashSet<int> PureParameters { get; } = [];

    public bool IsSpecified { get; set; }

    public bool NoThrow { get; set; }

    public bool IsReflected { get; set; }

    public bool IsLemma { get; set; }

    public bool Terminates { get => field || (IsReflected && !IsSpecified) || IsLemma || Decreases.Count > 0; set; }

    public IEnumerable<Annotation> Annotations => Parameters.SelectMany(annotations => annotations).Concat(Result).Concat(Requires).Concat(Ensures).Concat(Bounds).Concat(Decreases);

    public bool HasPreconditions => Requires.Count > 0 || Bounds.Count > 0 || Parameters.Any(annotations => annotations.Count > 0) || PureParameters.Count > 0;

    public bool HasPostconditions => Result.Count > 0 || Ensures.Count > 0;

    public bool BringsIntoScope => !IsSpecified && (Annotations.Any(annotation => !annotation.IsForeign) || Terminates || Writes is not null || Predicates.Count > 0 || PureParameters.Count > 0 || Parametric.Count > 0);

    public bool IsFresh => Result.Concat(Ensures).Any(annotation => Conjuncts.Of(annotation.Syntax).Any(Conjuncts.IsFreshResult));

    /// <summary>What one call writes. Joining numbers or strings runs no <c>ToString</c> of the program's.</summary>
    public List<WriteTarget> WritesOf(IMethodSymbol called) => called is { ContainingType.SpecialType: SpecialType.System_String, IsGenericMethod: true, Name: "Join" or "Concat" } && called.TypeArguments.All(Types.IsInert) ? [] : Writes ?? [];

    public bool Keeps(int position) => Writes is null || Kept.Contains(position);
}

/// <summary>One target of <c>[Writes]</c>.</summary>
/// <param name="Position">The parameter that it starts from: -1 for the receiver, -2 for anything at all.</param>
/// <param name="Part">The member or element that is written; null for the whole object.</param>
internal sealed record WriteTarget(int Position, ExpressionSyntax? Part, Annotation Source)
{
    public ISymbol? Member(ITypeSymbol? type) => (Part as MemberAccessExpressionSyntax)?.Name is var selected && (selected ?? Part as SimpleNameSyntax) is { } name
        ? type.AndSupertypes().SelectMany(super => super.GetMembers(name.Identifier.ValueText)).FirstOrDefault(member => member is IFieldSymbol or IPropertySymbol)
        : null;

    public WriteSet Regions(World world, ITypeSymbol? type) => Part switch
    {
        ElementAccessExpressionSyntax => WriteSet.Of(Types.Elements(type.ElementType())),
        not null when Member(type) is { Name: "Count" or "Length" } size && size.ContainingType.IsLibrary() => WriteSet.Of(Builtins.Count),
        not null when Member(type) is { } member && (member is IFieldSymbol || world.Layouts.IsStored((IPropertySymbol)member)) => WriteSet.Of(world.Layouts.RegionOf(member)),
        _ => EffectAnalysis.ContentsOf(type),
    };
}

internal static class Conjuncts
{
    public static IEnumerable<ExpressionSyntax> Of(ExpressionSyntax? predicate) => predicate switch
    {
        null => [],
        ParenthesizedExpressionSyntax inner => Of(inner.Expression),
        BinaryExpressionSyntax { OperatorToken.Text: "&&" } both => Of(both.Left).Concat(Of(both.Right)),
        _ => [predicate],
    };

    public static bool IsFreshResult(ExpressionSyntax conjunct) => conjunct is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Fresh" }, ArgumentList.Arguments: { Count: 1 } arguments } && arguments[0].ToString() == "v";
}
