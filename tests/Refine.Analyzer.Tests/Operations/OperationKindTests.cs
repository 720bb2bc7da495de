using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Refine.Analyzer.Tests.Operations;

/// <summary>No operation is skipped: each is modelled or gives an unknown value, and its operands are checked.</summary>
public sealed class OperationKindTests
{
    private static readonly Dictionary<OperationKind, (OperationKind[] Kinds, string Code)> ByFirstKind = Programs.Modelled.Concat(Programs.NotModelled)
        .Select(program => program with { Code = InMethod(program.Code) }).Concat(Programs.Members).ToDictionary(program => program.Kinds[0]);

    public static TheoryData<OperationKind> FirstKinds => [.. ByFirstKind.Keys];

    [Fact]
    public void Every_kind_has_a_program_or_cannot_occur()
    {
        var obsolete = typeof(OperationKind).GetFields().Where(field => field.IsDefined(typeof(ObsoleteAttribute), inherit: false)).Select(field => (OperationKind)field.GetValue(null)!);
        OperationKind[] accounted = [.. ByFirstKind.Values.SelectMany(program => program.Kinds), .. Programs.OnlyInVisualBasic, .. Programs.OnlyInFlowGraphs, .. obsolete];

        Assert.Empty(Enum.GetValues<OperationKind>().Except(accounted));
    }

    [Theory, MemberData(nameof(FirstKinds))]
    public async Task A_kind_is_modelled_or_unknown_and_its_operands_are_checked(OperationKind first)
    {
        var (kinds, members) = ByFirstKind[first];
        var analysis = new Analysis(new Source("Support.cs", Programs.Support), $"[Verify] public sealed class Program {{ {members} }}");
        var (calls, found) = Parse($"[Verify] public sealed class Program {{ {members} }}");

        var diagnostics = await (first is OperationKind.Invalid or OperationKind.InterpolatedStringAppendInvalid ? analysis.AllowingCompileErrors() : analysis).ReportAsync();

        Assert.Empty(kinds.Except(found));
        var expected = calls.Where(call => call.Expression.ToString() is "Two" or "Unknown").Select(call => call.ArgumentList.Arguments[0].Expression).Select(argument => $"REF001 at {argument.SpanStart}: {argument}");
        Assert.Equal(expected, diagnostics.Select(report => $"{report.Id} at {report.Location.SourceSpan.Start}: {report.Underlined()}"));
    }

    /// <summary>The last call shows that the end is reachable, since anything can be proved in code that is not.</summary>
    private static string InMethod(string statements) =>
        $"public static void Run<T>(int n, Box box, dynamic any, bool atTheEnd) where T : Cell, new() {{ {statements} Unknown(atTheEnd); }}";

    private static (IEnumerable<InvocationExpressionSyntax> Calls, IEnumerable<OperationKind> Kinds) Parse(string code)
    {
        var tree = CSharpSyntaxTree.ParseText(code, Compiler.ParseOptions);
        var model = Compiler.Compile(Programs.Support).AddSyntaxTrees(tree).GetSemanticModel(tree);
        var nodes = tree.GetRoot().DescendantNodes().ToList();
        return (nodes.OfType<InvocationExpressionSyntax>(), nodes.SelectMany(node => model.GetOperation(node).DescendantsAndSelf()).Select(operation => operation.Kind));
    }
}
