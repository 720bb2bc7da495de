using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer.Reporting;

namespace Refine.Analyzer.Suppression;

/// <summary>Silences the two compiler warnings that the use of Refine provokes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RefineSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor ProvedSwitch = new("REFS01", "CS8509", "Refine proved that the switch has an arm for every value that can reach it.");
    private static readonly SuppressionDescriptor AliasParameter = new("REFS02", "CS9113", "An annotation of the alias reads the parameter.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(ProvedSwitch, AliasParameter);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (context.Compilation.GetTypeByMetadataName("Refine.RefineAttribute") is null) return;
        var rerun = new Rerun(context.Compilation, context.Options, context.CancellationToken);
        var proved = new Dictionary<ISymbol, List<Check>?>(SymbolEqualityComparer.Default);
        foreach (var warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree) continue;
            var node = tree.GetRoot(context.CancellationToken).FindToken(warning.Location.SourceSpan.Start).Parent!;
            var model = context.GetSemanticModel(tree);
            var reason = node switch
            {
                SwitchExpressionSyntax choice when warning.Id == ProvedSwitch.SuppressedDiagnosticId && IsProved(choice, model) => ProvedSwitch,
                ParameterSyntax when warning.Id == AliasParameter.SuppressedDiagnosticId && IsReadByAlias(model.GetDeclaredSymbol(node, context.CancellationToken), rerun.World) => AliasParameter,
                _ => null,
            };
            if (reason is not null) context.ReportSuppression(Microsoft.CodeAnalysis.Diagnostics.Suppression.Create(reason, warning));
        }

        // A suppressor is not told what an analyzer found, so it checks the type again. The check exists only in the verified scope with REF007 on.
        bool IsProved(SwitchExpressionSyntax choice, SemanticModel model)
        {
            if (!Rules.IsEnabled(context.Compilation, "REF007", choice.SyntaxTree, context.CancellationToken)
                || model.GetEnclosingSymbol(choice.SpanStart, context.CancellationToken) is not { } member
                || !rerun.World.Scopes.IsVerified((member as IFieldSymbol)?.AssociatedSymbol ?? member)
                || Scopes.Around(member).OfType<INamedTypeSymbol>().LastOrDefault() is not { } type) return false;
            if (!proved.TryGetValue(type, out var checks)) proved[type] = checks = rerun.Proved(type);
            return checks?.Contains(new("REF007", choice.SwitchKeyword.GetLocation())) == true;
        }
    }

    private static bool IsReadByAlias(ISymbol? parameter, World world) => parameter is { ContainingType: { } alias } && Attributes.IsAlias(alias)
        && alias.AndBases().SelectMany(super => Attributes.Read(super.GetAttributes(), world))
            .SelectMany(annotation => annotation.AliasArguments.Values.OfType<SyntaxNode>().Concat(annotation.Arguments.Select(argument => new Annotation(annotation.Kind, [argument]).Syntax).OfType<SyntaxNode>()))
            .Any(predicate => predicate.DescendantTokens().Any(token => token.ValueText == parameter.Name));
}
