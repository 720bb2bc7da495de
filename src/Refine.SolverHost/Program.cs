namespace Refine.SolverHost;

/// <summary>
/// Answers SMT-LIB on standard input and output, like <c>z3 -in</c>, each time a line starts with <c>(echo</c>.
/// With <c>--installed</c> it uses the system's Z3 library in place of the bundled one.
/// </summary>
internal static class Program
{
    // Z3 recurses over terms, and a thread's default stack is as small as 1 MB.
    private const int SolverStackBytes = 64 << 20;

    private static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan GraceAfterClose = TimeSpan.FromMilliseconds(500);

    private static void Main(string[] args)
    {
        var requests = new Requests();
        var solver = new Thread(() => Environment.Exit(Serve(requests, installed: args is ["--installed"])), SolverStackBytes);
        solver.Start();
        requests.ReadAll(Console.OpenStandardInput());
        solver.Join(GraceAfterClose);
        Environment.Exit(0);
    }

    private static int Serve(Requests requests, bool installed)
    {
        try
        {
            if (installed) Z3Library.UseInstalled();
            else Z3Library.UseBundled();
            Answer(requests, new Z3Interpreter());
            return 0;
        }
        catch (Exception e) when (e is TypeLoadException or BadImageFormatException or IOException)
        {
            Console.Error.WriteLine(e.Message);
            return 1;
        }
    }

    private static void Answer(Requests requests, Z3Interpreter z3)
    {
        using var output = new BufferedStream(Console.OpenStandardOutput(), 1 << 16);
        while (requests.Next(IdleLimit) is { } request)
        {
            // Run apart, so that an unclosed parenthesis in the commands cannot swallow the echo.
            output.Write(z3.Run(request.Commands));
            output.Write(z3.Run(request.Echo));
            output.Flush();
        }
    }
}
