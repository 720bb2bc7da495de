using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer.Reporting;
using Refine.Core.Smt;

namespace Refine.Analyzer;

/// <summary>Checks refinement types. Each top-level type is checked by itself, with all that it nests.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RefineAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var settings = Settings.Read(context.Options.AnalyzerConfigOptionsProvider.GlobalOptions);
        if (settings.Mode == Mode.Off || context.Compilation.GetTypeByMetadataName("Refine.RefineAttribute") is null) return;
        var world = new World(context.Compilation, settings);
        var (relevance, cache) = (new Relevance(world), new ReportCache(world));
        var log = settings.LogFolder is null ? null : new Log(settings.LogFolder);
        if (log is not null) context.RegisterCompilationEndAction(end => log.WriteReport(end.Compilation, end.ReportDiagnostic, end.CancellationToken));
        int saidMistakes = 0, lacksSolver = 0;
        context.RegisterSymbolAction(symbol =>
        {
            if (symbol.Symbol is not INamedTypeSymbol { ContainingType: null } type) return;
            if (Interlocked.Exchange(ref saidMistakes, 1) == 0)
                foreach (string mistake in settings.Mistakes) symbol.ReportDiagnostic(Rules.Create("REF010", null, mistake));
            if (Volatile.Read(ref lacksSolver) == 0 && relevance.IsAnythingRefined) LargeStack.Run(() => Check(type), symbol.CancellationToken).ForEach(symbol.ReportDiagnostic);
        }, Microsoft.CodeAnalysis.SymbolKind.NamedType);

        List<Diagnostic> Check(INamedTypeSymbol type)
        {
            List<Diagnostic> found = [];
            try
            {
                if (log is null) cache.Recall(type, found, CheckAfresh);
                else CheckAfresh();
            }
            catch (SolverUnavailableException failure)
            {
                if (Interlocked.Exchange(ref lacksSolver, 1) == 0) found.Add(Rules.Create("REF090", null, failure.Message));
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                found.Add(Rules.Create("REF092", type.Locations[0], $"Refine failed inside while it checked '{type.Name}', which is therefore not checked: {failure}"));
            }
            return found;

            bool CheckAfresh() => !relevance.HasChecks(type) || TypeReport.Make(world, type, found.Add, log);
        }
    }
}
