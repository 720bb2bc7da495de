using System.Runtime.ExceptionServices;
using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer.Reporting;
using Refine.Core.Smt;

namespace Refine.Analyzer;

/// <summary>Checks refinement types. Each top-level type is checked by itself, with all that it nests.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RefineAnalyzer : DiagnosticAnalyzer
{
    /// <summary>Terms and operations nest as deep as the user's code does, and the compiler's own threads have small stacks.</summary>
    private const int StackBytes = 256 << 20;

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
        var relevance = new Relevance(world);
        var log = settings.LogFolder is null ? null : new Log(settings.LogFolder);
        if (log is not null) context.RegisterCompilationEndAction(end => log.WriteReport(end.Compilation, end.ReportDiagnostic, end.CancellationToken));
        int saidMistakes = 0, lacksSolver = 0;
        context.RegisterSymbolAction(symbol =>
        {
            if (symbol.Symbol is not INamedTypeSymbol { ContainingType: null } type) return;
            if (Interlocked.Exchange(ref saidMistakes, 1) == 0)
                foreach (string mistake in settings.Mistakes) symbol.ReportDiagnostic(Rules.Create("REF010", null, mistake));
            if (Volatile.Read(ref lacksSolver) != 0 || !relevance.IsAnythingRefined) return;
            OnLargeStack(() =>
            {
                World.Cancellation = symbol.CancellationToken;
                try
                {
                    if (!relevance.HasChecks(type)) return;
                    SolverPool.Warm(settings.Solver);
                    TypeReport.Make(world, type, symbol.ReportDiagnostic, log);
                }
                catch (SolverUnavailableException failure)
                {
                    if (Interlocked.Exchange(ref lacksSolver, 1) == 0) symbol.ReportDiagnostic(Rules.Create("REF090", null, failure.Message));
                }
                catch (Exception failure) when (failure is not OperationCanceledException)
                {
                    symbol.ReportDiagnostic(Rules.Create("REF092", type.Locations[0], $"Refine failed inside while it checked '{type.Name}', which is therefore not checked: {failure}"));
                }
            });
        }, Microsoft.CodeAnalysis.SymbolKind.NamedType);
    }

    private static void OnLargeStack(Action work)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                work();
            }
            catch (Exception thrown)
            {
                failure = ExceptionDispatchInfo.Capture(thrown);
            }
        }, StackBytes)
        { IsBackground = true, CurrentCulture = System.Globalization.CultureInfo.InvariantCulture };
        thread.Start();
        thread.Join();
        failure?.Throw();
    }
}
