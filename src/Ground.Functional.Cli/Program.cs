using System.Text;
using Ground.Functional.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
using var stop = new CancellationTokenSource();

// The first Ctrl-C lets the work stop and tidy up; a second ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
};
return new Tool(output, Console.Error, showProgress: !Console.IsErrorRedirected, stop.Token).Run(args);
