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

    /// <param name="effort">The value of the build property <c>RefineEffort</c>.</param>
    public static ImmutableArray<Diagnostic> Analyze(Compilation compilation, string effort = "1") => compilation
        .WithAnalyzers([new RefineAnalyzer()], new CompilationWithAnalyzersOptions(new([], new OptionsProvider(effort)), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false))
        .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    public static int Line(this Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1;

    private sealed class Options(string effort) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => (value = key switch
        {
            "build_property.RefineHostFolderEscaped" => Uri.EscapeDataString(TestSolver.HostFolder),
            "build_property.RefineEffort" => effort,
            _ => null,
        }) is not null;
    }

    private sealed class OptionsProvider(string effort) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(effort);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }
}
