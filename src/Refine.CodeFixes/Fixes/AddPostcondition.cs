using Refine.Analyzer.Semantics;
using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Fixes;

/// <summary>Writes down what a callee's result, a field or a property already satisfies, wherever in the solution it is declared.</summary>
internal sealed class AddPostcondition : IFix
{
    private const int MostSources = 4;

    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        var sources = fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).OfType<ExpressionSyntax>()
            .Where(part => part is InvocationExpressionSyntax or MemberAccessExpressionSyntax || (part is IdentifierNameSyntax && (part.Parent as MemberAccessExpressionSyntax)?.Name != part))
            .Select(use => (Use: use, fault.Model.GetSymbolInfo(use).Symbol?.OriginalDefinition))
            .Where(pair => pair.OriginalDefinition is { DeclaringSyntaxReferences.IsEmpty: false } symbol
                && (pair.Use is InvocationExpressionSyntax ? symbol is IMethodSymbol { ReturnsVoid: false } : symbol is IFieldSymbol { IsConst: false } or IPropertySymbol));
        foreach (var (use, symbol) in sources.Take(MostSources))
        {
            var declaration = symbol!.DeclaringSyntaxReferences[0].GetSyntax();
            if (fault.Solution.GetDocument(declaration.SyntaxTree) is not { } document || await document.GetSemanticModelAsync().ConfigureAwait(false) is not { } model) continue;

            // One attribute would refine all the fields of a declaration.
            if (declaration.Parent is VariableDeclarationSyntax { Variables.Count: > 1 }) continue;
            foreach (var promises in Promises(fault, use, symbol))
            {
                if (await new Abduction(fault, some => Promise(model, declaration, symbol, some, false)).FewestAsync(promises).ConfigureAwait(false) is { } alone) return alone;
                if (StoredParameters(model, symbol).Any() && await new Abduction(fault, some => Promise(model, declaration, symbol, some, true)).FewestAsync(promises).ConfigureAwait(false) is { } passedOn) return passedOn;
            }
        }
        return null;
    }

    /// <summary>What is needed of the value, in the declaration's own names; then the usual suspects.</summary>
    private static IEnumerable<List<ExpressionSyntax>> Promises(Fault fault, ExpressionSyntax use, ISymbol symbol)
    {
        var known = new Dictionary<string, string> { [(use.Parent is AwaitExpressionSyntax awaited ? awaited : use).ToString()] = "v" };
        foreach (var argument in (fault.Model.GetOperation(use) as Microsoft.CodeAnalysis.Operations.IInvocationOperation)?.Arguments.Where(argument => !argument.Value.ConstantValue.HasValue) ?? [])
            known[argument.Value.Syntax.ToString()] = argument.Parameter!.Name;
        yield return [.. fault.Needs.Select(need => Translate(need) is var direct && direct.Mentions("v") ? direct : Translate(fault.Slice.Inlined(need))).Where(promise => promise.Mentions("v"))];
        var type = symbol.ValueType();
        string[] usual = type.IsInteger() ? ["v >= 0", "v > 0"] : Needs.SizeOf(type) is { } size ? [$"v.{size} > 0"] : [];
        foreach (string promise in usual) yield return [Parse(promise)];

        ExpressionSyntax Translate(ExpressionSyntax need) => need.Rewrite(
            need.DescendantNodesAndSelf(part => !known.ContainsKey(part.ToString())).OfType<ExpressionSyntax>().Where(part => (part.Parent as MemberAccessExpressionSyntax)?.Name != part && known.ContainsKey(part.ToString())),
            part => Parse(known[part.ToString()]));
    }

    private static Change Promise(SemanticModel model, SyntaxNode declaration, ISymbol symbol, IReadOnlyList<ExpressionSyntax> promises, bool passOn)
    {
        string attribute = Annotate.Refinement(promises, symbol);
        var edits = Annotate.On(model, declaration is VariableDeclaratorSyntax ? declaration.Parent!.Parent! : declaration, attribute, symbol is IMethodSymbol ? "return: " : "");
        return passOn
            ? new($"Add [{attribute}] to '{symbol.Name}' and to the parameters stored in it", edits.Concat(StoredParameters(model, symbol).SelectMany(parameter => Annotate.On(model, parameter, attribute))))
            : new($"Add [{attribute}] to {(symbol is IMethodSymbol ? "the result of " : "")}'{symbol.Name}'", edits);
    }

    /// <summary>The parameters, in the declaration's file, that are stored in a field or property as they are.</summary>
    private static IEnumerable<ParameterSyntax> StoredParameters(SemanticModel model, ISymbol state) => state is IMethodSymbol ? [] :
        state.DeclaringSyntaxReferences[0].GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>()?.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(value => (value.Parent switch
            {
                AssignmentExpressionSyntax { OperatorToken.Text: "=" } store when store.Right == value => model.GetSymbolInfo(store.Left).Symbol,
                EqualsValueClauseSyntax initializer => model.GetDeclaredSymbol(initializer.Parent!),
                _ => null,
            })?.Name == state.Name)
            .Select(value => (model.GetSymbolInfo(value).Symbol as IParameterSymbol)?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()).OfType<ParameterSyntax>().Where(parameter => parameter.SyntaxTree == model.SyntaxTree) ?? [];
}
