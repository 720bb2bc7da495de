using Refine.Analyzer.Contracts;
using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Completion;

/// <summary>Knows which strings hold predicates, and what names mean in them.</summary>
internal static class PredicateNames
{
    public static bool IsPredicate(LiteralExpressionSyntax literal, SemanticModel model) => literal.Parent?.Parent?.Parent is (AttributeSyntax or InvocationExpressionSyntax) and var owner
        && (model.GetSymbolInfo(owner) is var found ? found.Symbol ?? found.CandidateSymbols.FirstOrDefault() : null) is IMethodSymbol { ContainingType: var type } method
        && literal.Parent.Parent.ChildNodes().ToList().IndexOf(literal.Parent) is var position
        && (type.Is(type.Name, "Refine") && type.Name switch
        {
            "RefineAttribute" or "RequiresAttribute" or "EnsuresAttribute" or "InvariantAttribute" or "DecreasesAttribute" or "BoundAttribute" or "WritesAttribute" or "ThrowsIfAttribute" => true,
            "WithAttribute" => position == 1,
            "Proof" => position == 0 || method.Name == "Decreases",
            _ => false,
        } || (method.Parameters.ElementAtOrDefault(position) is { } parameter && Attributes.Find(parameter, "Expression") is not null));

    /// <summary>The type of <c>v</c>; null where there is no such value.</summary>
    public static ITypeSymbol? SubjectType(LiteralExpressionSyntax literal, SemanticModel model) =>
        literal.Parent?.Parent?.Parent is AttributeSyntax attribute && attribute.Name.GetLastToken().Text.Replace("Attribute", "") is not ("Requires" or "Invariant" or "Decreases" or "Writes" or "Bound")
            ? Annotated(literal, model) switch
            {
                IMethodSymbol { ReturnsVoid: true } => null,
                IMethodSymbol { ReturnType: INamedTypeSymbol { Name: "Task" or "ValueTask", Arity: 1 } task } => task.TypeArguments[0],
                var symbol => symbol?.ValueType(),
            }
            : null;

    /// <summary>The locals, parameters, fields and properties that a predicate may name.</summary>
    public static IEnumerable<ISymbol> Variables(LiteralExpressionSyntax literal, SemanticModel model) => InScope(literal, model).Where(symbol => symbol is not IMethodSymbol);

    /// <summary>The same, and the methods of the types around it.</summary>
    public static IEnumerable<ISymbol> InScope(LiteralExpressionSyntax literal, SemanticModel model)
    {
        if (Annotated(literal, model) is not { } annotated)
            return model.LookupSymbols(literal.SpanStart).Where(symbol => symbol is ILocalSymbol or IParameterSymbol or IFieldSymbol or IPropertySymbol or IMethodSymbol);
        var owner = annotated is IParameterSymbol ? annotated.ContainingSymbol : annotated;
        var parameters = Scopes.Around(owner).SelectMany(outer => outer switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol indexer => indexer.Parameters,
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke.Parameters,
            INamedTypeSymbol type when Attributes.IsAlias(type) => type.InstanceConstructors.SelectMany(constructor => constructor.Parameters),
            _ => [],
        });
        var members = Scopes.Around(owner).OfType<INamedTypeSymbol>().SelectMany((type, depth) => type.AndBases().Where(super => !super.IsLibrary()).SelectMany(super => super.GetMembers())
            .Where(member => member is { CanBeReferencedByName: true, IsImplicitlyDeclared: false } and (IFieldSymbol or IPropertySymbol or IMethodSymbol) && (member.IsStatic || (depth == 0 && !owner.IsStatic)) && model.Compilation.IsSymbolAccessibleWithin(member, type)));
        return parameters.Concat(members);
    }

    private static ISymbol? Annotated(LiteralExpressionSyntax literal, SemanticModel model) => literal.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent switch
    {
        null => null,
        FieldDeclarationSyntax field => model.GetDeclaredSymbol(field.Declaration.Variables[0]),
        LambdaExpressionSyntax lambda => model.GetSymbolInfo(lambda).Symbol,
        var declaration => model.GetDeclaredSymbol(declaration),
    };
}
