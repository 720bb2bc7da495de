using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

/// <summary>An annotation at one use. Its syntax is what remains after the lambdas of earlier calls are applied.</summary>
internal sealed record Refinement(Annotation Annotation, ExpressionSyntax? Syntax, Scope Scope)
{
    /// <summary>Whether the function that it was about has been applied, so that it now speaks of the result.</summary>
    public bool IsAboutValue => Annotation.Kind != "With" && Syntax is not LambdaExpressionSyntax;
}

/// <summary>How a type uses a predicate parameter: in what it gives, as a precondition, or in both ways, as a mutable class does.</summary>
internal enum Variance { Promised, Demanded, Both }

/// <summary>What <c>[With]</c> says of one value.</summary>
internal sealed record Relation(Term Name, Term Value, IReadOnlyList<Symbol> Formals, Term Meaning, Variance Variance)
{
    private Term Holds => Apply(Builtins.Holds, [Name, Value, .. Formals.Select(formal => formal.Term)]);

    /// <summary>That the value's own predicate is at least as strong, or for a precondition as weak.</summary>
    public Term Fits => IsNull(Value) | (
        (Variance == Variance.Promised ? True : Forall(Formals, Implies(Meaning, Holds))) & (Variance == Variance.Demanded ? True : Forall(Formals, Implies(Holds, Meaning))));
}

/// <summary>Abstract refinements. Each value of a type with a predicate parameter has a predicate of its own: the strongest that it meets.</summary>
internal static class Relations
{
    /// <summary>The name and the parameter types of a <c>[Predicate]</c>.</summary>
    public static (string Name, IReadOnlyList<ITypeSymbol?> Types) Signature(World world, Annotation declaration, ISymbol member)
    {
        if (declaration.Syntax is null || SyntaxFactory.ParseMemberDeclaration($"bool {declaration.Text};") is not MethodDeclarationSyntax { ContainsDiagnostics: false } parsed)
            throw new PredicateException("A predicate parameter is declared like a method without its result type, as in 'p(int x)'.", null);
        var names = new Names(world, new(member) { Annotation = declaration });
        return (parsed.Identifier.ValueText, [.. parsed.ParameterList.Parameters.Select(parameter => (parameter.Type is null ? null : names.Resolve(parameter.Type) as ITypeSymbol)
            ?? (declaration.Owner is null || (member is IMethodSymbol method && world.Contracts.Of(method).IsSpecified) ? null : throw new PredicateException($"The type of '{parameter}' is not known here.", null)))]);
    }

    public static ImmutableDictionary<string, PredicateParameter> Declare(World world, IEnumerable<Annotation> declarations, ISymbol member, Func<string, Term[]> head)
    {
        var predicates = ImmutableDictionary<string, PredicateParameter>.Empty;
        foreach (var declaration in declarations)
        {
            try
            {
                var (name, types) = Signature(world, declaration, member is ITypeSymbol type ? type.AndBases().FirstOrDefault(super => Types.SameDefinition(super, declaration.Owner)) ?? member : member);
                var first = head(name);
                predicates = predicates.SetItem(name, new(types, arguments => Apply(Builtins.Holds, [.. first, .. arguments]), first));
            }
            catch (PredicateException)
            {
                // Reported where it is written.
            }
        }
        return predicates;
    }

    /// <summary>The predicates of a value, by the names that its type gives them.</summary>
    public static ImmutableDictionary<string, PredicateParameter> Of(Unit unit, Value value) =>
        Declare(unit.World, unit.World.Contracts.PredicatesOf(value.Type), value.Type!, name => [unit.NameOf(name), value.Term]);

    public static Symbol[] FormalsFor(int count) => [.. Enumerable.Range(40, count).Select(Collections.NewBound)];

    /// <summary>Whether an annotation fixes a predicate parameter of the type itself, and not one of what a function gives.</summary>
    public static bool Fixes(Annotation annotation, ITypeSymbol? type) => annotation.Kind == "With" && (!type.IsDelegate() || Attributes.Find(type!, "Predicate") is not null);

    public static Variance VarianceOf(World world, ITypeSymbol type, string name)
    {
        if (type is not INamedTypeSymbol { DelegateInvokeMethod: { } invoke }) return !world.Layouts.IsData(type) ? Variance.Both : IsDemanded(world, type, name) ? Variance.Demanded : Variance.Promised;
        var contract = world.Contracts.Of(invoke);
        return !contract.Annotations.Except(contract.Result).Except(contract.Ensures).Any(Mentions) ? Variance.Promised : contract.Result.Concat(contract.Ensures).Any(Mentions) || invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None || parameter.Type.IsDelegate()) ? Variance.Both : Variance.Demanded;

        bool Mentions(Annotation annotation) => annotation.Syntax?.DescendantTokens().Any(token => token.ValueText == name) == true;
    }

    private static bool IsDemanded(World world, ITypeSymbol type, string name) => (Layouts.IsAlgebraic(type) ? world.Layouts.CasesOf(type) : (IEnumerable<ITypeSymbol>)[type])
        .SelectMany(@case => @case.GetMembers()).Where(member => member is IPropertySymbol or IFieldSymbol).SelectMany(world.Contracts.OfState)
        .Any(annotation => annotation.Kind == "Requires" && annotation.Syntax?.DescendantTokens().Any(token => token.ValueText == name) == true);

    /// <summary>Null if the annotation is malformed, which is reported where it is written.</summary>
    public static Relation? Find(Unit unit, Refinement with, Value value)
    {
        try
        {
            return Bind(unit, with, value);
        }
        catch (PredicateException)
        {
            return null;
        }
    }

    public static Relation Bind(Unit unit, Refinement with, Value value)
    {
        string name = with.Annotation.Arguments[0] as string ?? "";
        var known = Of(unit, value);
        if (!known.TryGetValue(name, out var declared)) throw new PredicateException($"The type '{value.Type?.Name}' has no predicate parameter '{name}'.", null, Names.Nearest(name, known.Keys));
        Binder.RejectMalformed(with.Syntax);
        var formals = FormalsFor(declared.Types.Count);
        Term meaning;
        if (with.Syntax is LambdaExpressionSyntax { ExpressionBody: { } body } lambda && Binder.ParametersOf(lambda) is var parameters && parameters.Count == formals.Length)
            meaning = new Binder(unit, parameters.Select((parameter, i) => (parameter, i)).Aggregate(with.Scope with { Subject = null }, (scope, pair) => scope.With(pair.parameter.Identifier.ValueText, new(formals[pair.i], declared.Types[pair.i])))).BindWhole(body);
        else if (with.Syntax is IdentifierNameSyntax other && with.Scope.Predicates.TryGetValue(other.Identifier.ValueText, out var predicate) && predicate.Types.Count == formals.Length)
            meaning = predicate.Apply([.. formals.Select(formal => formal.Term)]);
        else
            throw new PredicateException($"'{name}' needs a lambda with {formals.Length} parameters, or the name of such a predicate.", with.Syntax);
        return new(unit.NameOf(name), value.Term, formals, meaning, VarianceOf(unit.World, value.Type!, name));
    }
}
