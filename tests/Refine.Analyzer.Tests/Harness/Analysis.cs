using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Refine.Analyzer.Tests.Harness;

/// <summary>One compilation, set up as a new .NET 10 project is, with the analyzer run over it once.</summary>
internal sealed class Analysis : CSharpAnalyzerTest<RefineAnalyzer, DefaultVerifier>
{
    private readonly List<Diagnostic> _reported = [];

    public Analysis(params IReadOnlyList<Source> sources)
    {
        // Without a package to name, the framework downloads nothing.
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
        TestState.MarkupHandling = MarkupMode.None;
        TestState.AdditionalReferences.AddRange(Compiler.References);
        TestState.Sources.Add(("/Usings.cs", Compiler.Usings));
        foreach (var source in sources) TestState.Sources.Add((source.Path, source.Text));

        var properties = sources.SelectMany(source => source.BuildProperties).Distinct().Append($"RefineHostFolderEscaped={Uri.EscapeDataString(TestSolver.HostFolder)}");
        var severities = sources.SelectMany(source => source.EnabledRules.Select(id => $"[{source.Path}]\ndotnet_diagnostic.{id}.severity = warning\n"));
        TestState.AnalyzerConfigFiles.Add(("/.globalconfig", $"is_global = true\n{string.Concat(properties.Select(property => $"build_property.{property}\n"))}"));
        TestState.AnalyzerConfigFiles.Add(("/.editorconfig", $"root = true\n{string.Concat(severities)}"));
    }

    public Analysis Referencing(params IEnumerable<MetadataReference> references)
    {
        TestState.AdditionalReferences.AddRange(references);
        return this;
    }

    public Analysis AllowingCompileErrors()
    {
        CompilerDiagnostics = CompilerDiagnostics.None;
        return this;
    }

    public Analysis AsProgram()
    {
        TestState.OutputKind = OutputKind.ConsoleApplication;
        return this;
    }

    /// <summary>Refine's diagnostics, in the order of the source. A compile error or a crash of the analyzer fails the test.</summary>
    public async Task<IReadOnlyList<Diagnostic>> ReportAsync()
    {
        await RunAsync();
        return [.. _reported.OrderBy(found => found.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(found => found.Location.SourceSpan.Start).ThenBy(found => found.Id, StringComparer.Ordinal)];
    }

    protected override ParseOptions CreateParseOptions() => Compiler.ParseOptions;

    protected override CompilationOptions CreateCompilationOptions() => Compiler.Options;

    /// <summary>The framework would switch on the rules that are off by default.</summary>
    protected override Project ApplyCompilationOptions(Project project) => project;

    /// <summary>Markers allow ranges and alternatives, which the framework's expected results cannot express, so they are compared apart.</summary>
    protected override ImmutableArray<(Project project, Diagnostic diagnostic)> FilterDiagnostics(ImmutableArray<(Project project, Diagnostic diagnostic)> diagnostics)
    {
        var byOwner = diagnostics.ToLookup(found => found.diagnostic.Id.StartsWith("REF", StringComparison.Ordinal));
        _reported.AddRange(byOwner[true].Select(found => found.diagnostic).Where(diagnostic => !diagnostic.IsSuppressed));
        return base.FilterDiagnostics([.. byOwner[false]]);
    }
}
