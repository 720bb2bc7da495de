using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer.Suppression;

namespace Refine.CodeFixes.Tests;

public sealed class SuppressorTests
{
    private const string Switch = "n switch { 0 => 1, 1 => 2 }";

    [Theory]
    [InlineData(true, $"class C {{ public int F([InRange(0, 1)] int n) => {Switch}; }}", "")]
    [InlineData(true, $"[Verify] class C {{ class D {{ public System.Func<int> F([InRange(0, 1)] int n) => () => {Switch}; }} }}", "")]
    [InlineData(false, $"class C {{ public int F([InRange(0, 2)] int n) => {Switch}; }}", "")]
    [InlineData(false, $"class C {{ [Verify(false)] public int F([InRange(0, 1)] int n) => {Switch}; }}", "")]
    [InlineData(false, $"class C {{ public int F(int n) => n is 0 or 1 ? {Switch} : 0; }}", "")]
    [InlineData(false, $"class C {{ public int F([InRange(0, 1)] int n) => {Switch}; }}", "dotnet_diagnostic.REF007.severity = none")]
    [InlineData(false, $"class C {{ public int F([InRange(0, 1)] int n) => {Switch}; }}", "build_property.RefineMode = off")]
    [InlineData(false, $"class C {{ public int F([InRange(0, 1)] int n) => {Switch}; }}", "build_property.RefineSolverEscaped = %2Fno%2Fsuch%2Fz3")]
    public async Task A_switch_is_excused_only_if_it_was_proved_exhaustive(bool isExcused, string code, string setting) => Assert.Equal(isExcused, await IsSuppressedAsync("CS8509", code, setting));

    [Theory]
    [InlineData(true, """[Refine("v % n == 0")] class MultipleOfAttribute(int n) : System.Attribute;""")]
    [InlineData(false, """[Refine("v > 0")] class UnusedAttribute(int n) : System.Attribute;""")]
    [InlineData(false, """[Invariant("n > 0")] class Plain(int n);""")]
    public async Task A_parameter_is_excused_only_if_its_alias_reads_it(bool isExcused, string code) => Assert.Equal(isExcused, await IsSuppressedAsync("CS9113", code, ""));

    private static async Task<bool> IsSuppressedAsync(string id, string code, string setting)
    {
        var project = Sources.Open($"using Refine;\n{code}", setting).Project;
        var options = new CompilationWithAnalyzersOptions(project.AnalyzerOptions, null, concurrentAnalysis: false, logAnalyzerExecutionTime: false, reportSuppressedDiagnostics: true);
        var diagnostics = await (await project.GetCompilationAsync())!.WithAnalyzers([new RefineSuppressor()], options).GetAllDiagnosticsAsync();
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error || diagnostic.Id == "AD0001");
        return Assert.Single(diagnostics, diagnostic => diagnostic.Id == id).IsSuppressed;
    }
}
