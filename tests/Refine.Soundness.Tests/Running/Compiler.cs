using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer;
using Refine.Tests;

namespace Refine.Soundness.Tests.Running;

/// <summary>Compiles and checks source text in this process, on one thread.</summary>
internal static class Compiler
{
    /// <summary>At the full budget, a few hard checks take nearly all of the time.</summary>
    private const string DefaultEffort = "0.03";

    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] References =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Proof).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Watch).Assembly.Location),
    ];

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, new(LanguageVersion.CSharp14), path, Encoding.UTF8);

    public static CSharpCompilation Compile(string name, IEnumerable<SyntaxTree> trees) => CSharpCompilation.Create(name, [.. trees, Parse(Usings, "Usings.cs")], References,
        new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, concurrentBuild: false, nullableContextOptions: NullableContextOptions.Enable));

    public static ImmutableArray<Diagnostic> Analyze(Compilation compilation) => compilation
        .WithAnalyzers([new RefineAnalyzer()], new CompilationWithAnalyzersOptions(new([], new OptionsProvider()), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false))
        .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    public static int Line(this Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1;

    private sealed class Options : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => (value = key switch
        {
            "build_property.RefineHostFolderEscaped" => Uri.EscapeDataString(TestSolver.HostFolder),
            "build_property.RefineEffort" => Environment.GetEnvironmentVariable("REFINE_SOUNDNESS_EFFORT") ?? DefaultEffort,
            _ => null,
        }) is not null;
    }

    private sealed class OptionsProvider : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }
}
