using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace Refine.Core.Smt.Processes;

/// <summary>A process with redirected streams that is killed when it is disposed of, or when this process ends.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int ComplaintLength = 300;
    private const int LastWordsMilliseconds = 200;

    // Kill(entireProcessTree) is not in netstandard2.0, and a solver may be a script that starts the real one.
    private static readonly MethodInfo? KillTree = typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]);
    private static readonly ConcurrentDictionary<ChildProcess, bool> Live = new();

    private readonly Process _process;
    private readonly Thread _errorReader;
    private volatile string _complaint = "";

    static ChildProcess()
    {
        AppDomain.CurrentDomain.ProcessExit += DisposeAll;
        AppDomain.CurrentDomain.DomainUnload += DisposeAll;
    }

    /// <exception cref="SolverLostException">It cannot be started.</exception>
    public ChildProcess(SolverCommand command)
    {
        _process = Start(command);
        Input = _process.StandardInput.BaseStream;
        Output = _process.StandardOutput.BaseStream;
        var errors = _process.StandardError;
        _errorReader = InBackground(() => KeepFirstComplaint(errors));
        Live[this] = true;
    }

    public Stream Input { get; }

    public Stream Output { get; }

    /// <summary>Not on the thread pool: the compiler fills that with analyzers, which may all be waiting for us.</summary>
    public static Thread InBackground(Action useStream)
    {
        var thread = new Thread(() =>
        {
            try
            {
                useStream();
            }
            catch (Exception e) when (IsBrokenPipe(e))
            {
                // The process is gone, which its owner learns from the end of its output.
            }
        })
        { IsBackground = true, Name = "Refine solver" };
        thread.Start();
        return thread;
    }

    public static bool IsBrokenPipe(Exception e) => e is IOException or InvalidOperationException or OperationCanceledException;

    /// <summary>Says why a process whose output has ended is gone.</summary>
    public string DescribeExit()
    {
        _errorReader.Join(LastWordsMilliseconds);
        return _complaint.Length > 0 ? $"it exited: {_complaint}" : "it exited";
    }

    public void Dispose()
    {
        lock (_process)
        {
            if (!Live.ContainsKey(this)) return;
            try
            {
                if (KillTree is null) _process.Kill();
                else KillTree.Invoke(_process, [true]);
            }
            catch (Exception e) when (e is TargetInvocationException or InvalidOperationException or Win32Exception)
            {
                // It has ended by itself.
            }
            _process.Dispose();
            Input.Dispose();
            Live.TryRemove(this, out _);
        }
    }

    private static void DisposeAll(object? sender, EventArgs e)
    {
        foreach (var child in Live.Keys) child.Dispose();
    }

    private static Process Start(SolverCommand command)
    {
        var start = new ProcessStartInfo(command.File, command.Arguments)
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A killed runtime would leave its diagnostic pipes behind in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment.Remove("DOTNET_STARTUP_HOOKS");
        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception e)
        {
            // The exception's own message names the working directory, which is beside the point.
            string cause = e.NativeErrorCode == 0 ? e.Message : new Win32Exception(e.NativeErrorCode).Message;
            throw new SolverLostException($"cannot run '{command.File}': {cause.TrimEnd('.')}");
        }
    }

    private void KeepFirstComplaint(StreamReader errors)
    {
        using (errors)
        {
            var buffer = new char[ComplaintLength];
            for (int count; (count = errors.Read(buffer, 0, buffer.Length)) > 0;)
            {
                if (_complaint.Length == 0) _complaint = new string(buffer, 0, count).Trim().Split('\n')[0].TrimEnd('\r', '.');
            }
        }
    }
}
