using Ground.Functional.Cli;

Console.OutputEncoding = Terminal.Utf8;
using var output = Console.OpenStandardOutput();
using var stop = new CancellationTokenSource();

// The first Ctrl-C lets the work stop and tidy up; a second ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
};

var tool = new Tool(output, Console.Error, showProgress: !Console.IsErrorRedirected, stop.Token);
return tool.Run(args);
