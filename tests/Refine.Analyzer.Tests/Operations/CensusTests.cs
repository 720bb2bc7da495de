using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Analyzer.Reporting;
using Refine.Analyzer.Semantics;
using Xunit.Abstractions;

namespace Refine.Analyzer.Tests.Operations;

/// <summary>Counts indexes and divisions in the syntax, and looks for the check of each. <c>REFINE_CENSUS_FOLDER</c> names other code to count.</summary>
public sealed class CensusTests(ITestOutputHelper output)
{
    private const string Division = "integer division", Index = "array, string, span or list";

    [Fact]
    public void No_index_or_division_is_left_out()
    {
        string folder = Environment.GetEnvironmentVariable("REFINE_CENSUS_FOLDER") ?? Checkout.PathOf("tests", "cases", "algorithms");
        var language = Compiler.ParseOptions.WithPreprocessorSymbols((string[])["DEBUG", "NET", "NETCOREAPP", "NETCOREAPP2_1_OR_GREATER", "NETCOREAPP3_0_OR_GREATER", "NETCOREAPP3_1_OR_GREATER", .. Enumerable.Range(5, 6).Select(version => $"NET{version}_0_OR_GREATER")]);
        var trees = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories).Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language, path)).ToList();
        var compilation = CSharpCompilation.Create("Census", [.. trees, CSharpSyntaxTree.ParseText(Compiler.Usings, language)], Compiler.References, Compiler.Options);
        var sites = SitesOfChecks(compilation).ToLookup(site => site.SourceTree);

        var counted = (from tree in trees
                       let model = compilation.GetSemanticModel(tree)
                       from node in tree.GetRoot().DescendantNodes()
                       let kind = KindOf(node, model)
                       where kind is not null
                       let operand = (node as BinaryExpressionSyntax)?.Right ?? (node as AssignmentExpressionSyntax)?.Right ?? node
                       select (Kind: kind, Node: node, IsChecked: sites[tree].Any(site => operand.Span.Contains(site.SourceSpan)))).ToList();

        foreach (var kind in counted.GroupBy(place => place.Kind).OrderBy(kind => kind.Key, StringComparer.Ordinal)) output.WriteLine($"{kind.Key}: {kind.Count(place => place.IsChecked)} of {kind.Count()} have a check");
        Assert.Contains(counted, place => place.Kind == Index);
        var leftOut = counted.Where(place => place is { Kind: Division or Index, IsChecked: false }).Select(place => $"{place.Node.GetLocation().GetLineSpan()} {place.Node}").ToList();
        Assert.True(leftOut.Count == 0, string.Join('\n', leftOut));
    }

    private static string? KindOf(SyntaxNode node, SemanticModel model) => node switch
    {
        _ when node.Kind() is SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression or SyntaxKind.DivideAssignmentExpression or SyntaxKind.ModuloAssignmentExpression =>
            model.GetConstantValue(node).HasValue ? "constant division" : model.GetTypeInfo(node).Type.IsInteger() ? Division : "other division",
        ElementAccessExpressionSyntax access => model.GetTypeInfo(access.Expression).Type switch
        {
            IPointerTypeSymbol => "pointer",
            IArrayTypeSymbol or { Name: "String" or "Span" or "ReadOnlySpan" or "List" or "IList" or "IReadOnlyList" or "StringBuilder" } => Index,
            var type => type.IsLibrary() ? "other library indexer" : "the code's own indexer",
        },
        ElementBindingExpressionSyntax => Index,
        _ => null,
    };

    private static List<Location> SitesOfChecks(CSharpCompilation compilation)
    {
        // The verdicts do not matter here.
        var world = new World(compilation, new(Mode.All, false, false, 1e-6, null, TestSolver.Settings, []));
        return [.. compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.ContainingType is null).SelectMany(type =>
        {
            using var verification = new Verification(world, type, world.Settings.Effort, _ => { });
            verification.Run();
            return verification.Outcomes.Select(outcome => outcome.Check).Where(check => check.Id is "REF003" or "REF004" or "REF006").Select(check => check.Site).OfType<Location>();
        })];
    }
}
